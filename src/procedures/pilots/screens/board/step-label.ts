import type { Position } from '../../../../kernel/position'
import { hasSeveralSections, placeName, STATION } from '../../../../station/lines'
import { t } from '../../../../ui/words'
import { isCutOff } from '../../holds'
import { mustNotLeave } from '../../legs'
import type { NextStep } from '../../next-steps'
import type { Pilot } from '../../pilot'

export const stepPath = ({ id }: Pilot, { name, place }: NextStep): string =>
  `/pilot/${id}/${name}${place ? `/${place}` : ''}`

export function stepLabel(position: Position, pilot: Pilot, { name, place = STATION }: NextStep): string {
  const { setup } = position
  const named = (id: string): string =>
    hasSeveralSections(setup, id) ? placeName(setup, id) : t('step.siding')
  switch (name) {
    case 'depart':
      if (mustNotLeave(pilot)) return t('step.goneAllTheSame')
      return pilot.at === STATION ? t('step.leftStation') : t('step.left', { place: named(pilot.at) })
    case 'arrive':
      return place === STATION ? t('step.arrivedHome') : t('step.arrived', { place: named(place) })
    case 'permitMove':
      if (isCutOff(position, pilot)) return t('step.failureAuthority')
      return place === STATION ? t('step.permitReturn') : t('step.permit', { place: named(place) })
    case 'cancelUnused':
      return t('step.cancelUnused', { place: placeName(setup, place) })
    case 'relieveInCharge':
      return t(pilot.stabled ? 'step.crew' : 'step.relieveInCharge')
    case 'noteSidingMemo':
      return t(pilot.holdsSidingMemo ? 'step.sidingMemoReturned' : 'step.sidingMemoGot')
    default:
      return t(`step.${name}`)
  }
}

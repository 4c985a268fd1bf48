import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { placeName } from '../../../station/lines'
import { pnInWords } from '../../../station/private-number'
import { Say } from '../../../ui/Say'
import { t } from '../../../ui/words'
import { OWN_SIDING } from '../../device/public'
import type { Visitor } from '../state'
import { farEndOf } from './steps'

interface Props {
  what: 'admit' | 'ask' | 'arrived' | 'incomplete'
  pilot: Pick<Visitor, 'train' | 'engine'>
  lastVehicle?: string
  /** The in-charge's own. */
  pn?: string
}

const BLANK = '…'

/** The words for the telephone, which fill in as the form does. */
export function TellSm({ what, pilot: { train, engine }, lastVehicle = '', pn }: Props): ReactNode {
  const { setup } = useStation().position
  const words = t(`post.say.${what}`, {
    train: train || BLANK,
    engine: engine || BLANK,
    vehicle: lastVehicle || BLANK,
    siding: placeName(setup, OWN_SIDING),
    place: farEndOf(setup),
  })
  return (
    <Say to={t('smOf', { station: setup.name })}>
      {pn ? `${words} ${t('readOut.pn', { pn, words: pnInWords(pn) })}` : words}
    </Say>
  )
}

import type { ReactNode } from 'react'
import { readWho, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { phrase } from '../../../messages/phrase'
import type { Instant } from '../../../station/time'
import { optional, readOneOf, readWhole } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import { readWagons } from '../../../station/vehicles'
import { readWagonList } from '../../../station/wagons/list'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { pilotName } from '../../pilots/public'
import type { Where } from '../facts'
import { MOST_WAGONS, placesForRakes } from '../rake'
import { LOADS, type Load, type RakeParticulars } from '../state'
import { nameOfPlace, wagonLines } from '../words'

const USUAL_TYPES = ['BOXN', 'BCN', 'BOBRN']
const FITNESS = ['fit', 'sick'] as const
/** No place has a stroke in its id. */
const PILOT = 'pilot/'

/** A rake stands for days, so a time may need its date. Null means now, which a time that is `told` never is. */
export function readMoment(form: Form, now: Instant, told = false): Instant | null {
  const day = form.read('date', optional(readDay))
  if (day) return form.read('time', readTime(now, day))
  return form.read<Instant | null>('time', told ? readTime(now) : optional(readTime(now)))
}

export function MomentFields({ told = false }: { told?: boolean }): ReactNode {
  return (
    <>
      {told ? <TextField name="time" keypad="digits" hint={t('rake.time.hint')} /> : <WhenField />}
      <TextField name="date" optional keypad="digits" hint={t('rake.date.hint')} />
    </>
  )
}

export function readWhere(form: Form): Where {
  const place = form.read('rakePlace', (value) => ({
    value,
    problem: value ? undefined : phrase('typed.choose'),
  }))
  return place.startsWith(PILOT) ? { pilotId: Number(place.slice(PILOT.length)) } : { place }
}

export function WhereField(): ReactNode {
  const { setup, pilots } = useStation().position
  const options = [
    ...optionsOf(placesForRakes(setup), (place) => nameOfPlace(setup, place)),
    ...pilots.map(
      (pilot) => [`${PILOT}${pilot.id}`, t('rake.withPilot', { pilot: pilotName(pilot) })] as const,
    ),
  ]
  return <Choice name="rakePlace" options={options} />
}

export const readLoad = (form: Form): Load => form.read('rakeLoad', readOneOf(LOADS)) ?? 'empty'

export function LoadChoice(): ReactNode {
  return <Choice name="rakeLoad" options={optionsOf(LOADS, (load) => t(`rake.option.${load}`))} />
}

export function CommodityField(): ReactNode {
  const commodities = new Set(useStation().position.rakes.flatMap(({ commodity }) => commodity || []))
  return <TextField name="commodity" optional suggestions={[...commodities]} />
}

/** A list of wagons gives their count. */
export function readCounted(form: Form): Pick<RakeParticulars, 'count' | 'wagons'> {
  const wagons = form.read('rakeWagons', optional(readWagons)) ?? []
  return { wagons, count: form.read('wagonCount', optional(readWhole(MOST_WAGONS))) ?? wagons.length }
}

function readDetails(form: Form): Pick<RakeParticulars, 'details'> {
  const known = readWagonList(form.text('rakeWagons')).value.wagons.filter(({ particulars }) => particulars)
  return known.length > 0
    ? { details: Object.fromEntries(known.map(({ number, particulars }) => [number, particulars])) }
    : {}
}

export const readParticulars = (form: Form): RakeParticulars => ({
  name: readWho(form, 'rakeName'),
  wagonType: readWho(form, 'wagonType').toUpperCase(),
  ...readCounted(form),
  ...readDetails(form),
  load: readLoad(form),
  commodity: readWho(form, 'commodity'),
  sick: form.chosen('rakeFit', FITNESS) === 'sick',
})

export const textsOf = (rake: RakeParticulars): Texts => ({
  rakeName: rake.name,
  wagonType: rake.wagonType,
  wagonCount: String(rake.count),
  rakeLoad: rake.load,
  commodity: rake.commodity,
  rakeWagons: wagonLines(rake).join('\n'),
  rakeFit: rake.sick ? 'sick' : 'fit',
})

export function ParticularsFields(): ReactNode {
  return (
    <>
      <TextField name="rakeName" />
      <TextField name="wagonCount" keypad="digits" />
      <TextField name="wagonType" chips={USUAL_TYPES} />
      <CommodityField />
      <LoadChoice />
    </>
  )
}

export function FitnessField(): ReactNode {
  return <Choice name="rakeFit" options={optionsOf(FITNESS, (one) => t(`rake.option.${one}`))} />
}

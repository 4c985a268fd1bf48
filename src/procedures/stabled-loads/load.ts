import type { Position } from '../../kernel/position'
import { english, fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { recognised } from '../../messages/recognise'
import { packIn } from '../../rulebook/packs'
import type { Setup } from '../../station/setup'
import { isSameStationLine } from '../../station/station-line'
import { dateAndTimeOf } from '../../station/time'
import { STABLING_PACKS } from './pack'
import { FORMALITIES, type Formality, type LoadCheck, type StabledLoad } from './state'

export const findLoad = ({ stabledLoads }: Position, loadId: number): StabledLoad | undefined =>
  stabledLoads.find(({ id }) => id === loadId)

/** The pack's checks that apply, and then whatever the SWR adds for that line. */
export function checksFor(
  setup: Setup,
  line: string,
  has: { wagons: boolean; engine: boolean },
): Omit<LoadCheck, 'made'>[] {
  const further = setup.steepLines?.filter((steep) => isSameStationLine(steep.line, line)) ?? []
  const applies = { ...has, any: true, steep: further.length > 0 }
  return [
    ...(packIn(setup, STABLING_PACKS)?.checks ?? []).flatMap(({ id, text, for: when }) =>
      applies[when] ? { id, text } : [],
    ),
    ...further.map(({ precautions }, index) => ({
      id: `swr${index}`,
      text: english('stabled.swr', { precautions }),
    })),
  ]
}

export const checkPhrase = (id: string, text: string): Phrase =>
  id.startsWith('swr') ? recognised(text, ['stabled.swr']) : fromPack(text)

export const stillToDo = ({ done }: StabledLoad): Formality[] =>
  FORMALITIES.filter((step) => !done.includes(step))

type Described = Pick<StabledLoad, 'train' | 'wagons' | 'engine'>

/** "BOXN/E (58 BOXN, engine 31402)". */
export function loadName({ train, wagons, engine }: Described): Phrase {
  if (engine === '') return phrase('stabled.name.wagons', { train, wagons })
  return wagons === ''
    ? phrase('stabled.name.engine', { train, engine })
    : phrase('stabled.name.both', { train, wagons, engine })
}

export const checksText = (checks: LoadCheck[], made: boolean): Phrase | null => {
  const some = checks
    .filter((check) => check.made === made)
    .map(({ text }) => phrase('stabled.check', { text: fromPack(text) }))
  return some.length > 0
    ? phrase(made ? 'stabled.made' : 'stabled.notMade', { checks: sentences(...some) })
    : null
}

export const answerText = ({
  secured,
  by: name,
  checks,
}: Pick<StabledLoad, 'secured' | 'by' | 'checks'>): Phrase =>
  sentences(phrase(secured ? 'stabled.secured' : 'stabled.notConfirmed', { name }), checksText(checks, false))

export const standsText = (load: StabledLoad): Phrase =>
  phrase('stabled.stands', { load: loadName(load), line: load.line, time: dateAndTimeOf(load.since) })

export const loadText = (load: StabledLoad): Phrase =>
  sentences(
    standsText(load),
    answerText(load),
    ...stillToDo(load).map((step) => phrase(`stabled.due.${step}`)),
  )

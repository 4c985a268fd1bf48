import type { DiaryContent } from '../../../kernel/books/diary-line'
import { ledgerPerson } from '../../../kernel/books/ledger'
import type { Ink } from '../../../kernel/books/register'
import type { Names } from '../../../kernel/books/terms'
import type { Entered, WithoutPns } from '../../../kernel/effects'
import type { PnsPassed } from '../../../kernel/private-numbers'
import { phrase, type Phrase } from '../../../messages/phrase'
import { wagonNumberIn } from '../../../station/vehicle-number'
import { pilotBefore } from '../decide'
import type { Confirmation, PilotFact } from '../facts'
import type { SidingPaper } from '../papers/paper'
import { pilotName, type Pilot } from '../pilot'
import { inkFor, type Writing } from './register'

/** What a fact about a pilot writes. */
interface Wording<Of extends PilotFact> {
  /** Without the pilot's name, as the diary and the register's remarks both say it. */
  says: (writing: Writing<Of>) => Phrase
  line?: (writing: Writing<Of>) => Omit<DiaryContent, 'text'>
  register: ((writing: Writing<Of>, remarks: Phrase[]) => Ink[]) | null
  names?: (fact: Of) => Names
}

const writingOf = <Of extends PilotFact>(entered: Entered<Of>): Writing<Of> => ({
  ...entered,
  pilot: pilotBefore(entered),
})
const isInRed = ({ fact, pilot }: Writing): boolean =>
  ('legs' in fact ? fact : pilot).legs.some(({ red }) => red)

export const namesOfPilot = ({ train, engine, lastVehicle, inCharge }: Pilot): Names => ({
  train,
  engine,
  number: lastVehicle,
  person: inCharge.name,
})

/** A wagon's weights are left out, or a search for a PN would find them. */
const wagonsOn = (paper: SidingPaper): (string | undefined)[] =>
  paper.kind === 'work-memo'
    ? (paper.wagons ?? []).map((wagon) => wagonNumberIn(wagon) ?? /\d{3,}/.exec(wagon)?.[0])
    : []

/** What a permission's papers name. Its last vehicle may not be the one that the pilot had before. */
export const namesOnPapers = (fact: {
  papers: SidingPaper[]
  legs?: { lastVehicle: string | null }[]
}): Names => ({
  number: [
    ...(fact.legs ?? []).map(({ lastVehicle }) => lastVehicle),
    ...fact.papers.flatMap((paper) => [paper.kind === 'authority' && paper.serial, ...wagonsOn(paper)]),
  ],
})

export const whoConfirmed = (confirmation: Confirmation | null): Names => ({
  person: [confirmation?.name, confirmation?.by === 'pn' && confirmation.initials],
})

export function writes<Of extends PilotFact>({
  says,
  line,
  register,
  names,
}: NoInfer<Wording<Of>>): WithoutPns<Of> {
  return {
    diary(entered) {
      const writing = writingOf(entered)
      const text = phrase('did.pilot', { pilot: pilotName(writing.pilot), what: says(writing) })
      return { text, red: isInRed(writing), irregular: false, ...line?.(writing) }
    },
    ledger: null,
    register(entered) {
      const writing = writingOf(entered)
      return inkFor(writing, register?.(writing, [says(writing)]) ?? [])
    },
    search: (entered) => [namesOfPilot(pilotBefore(entered)), names?.(entered.fact) ?? {}],
  }
}

/** Our PN goes to the pilot in-charge, unless it says otherwise. */
export const withPns =
  <Of extends PilotFact>(passed: (writing: Writing<Of>) => Omit<PnsPassed, 'pilot'>) =>
  (entered: Entered<Of>): PnsPassed => {
    const writing = writingOf(entered)
    const { pilot } = writing
    return {
      pilot: pilotName(pilot),
      red: isInRed(writing),
      givenTo: ledgerPerson(pilot.inCharge.name),
      ...passed(writing),
    }
  }

export function pnsIn(confirmation: Confirmation | null): Pick<PnsPassed, 'given' | 'received'> {
  if (!confirmation || !('pn' in confirmation)) return {}
  const { pn, name: from } = confirmation
  return { given: confirmation.by === 'pn' ? confirmation.pnGiven : null, received: pn ? { pn, from } : null }
}

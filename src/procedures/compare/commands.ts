import { readCodeOf, type Reading } from '../../exchange/code'
import { fingerprintOf } from '../../exchange/keys'
import type { RecordPayload } from '../../exchange/payloads'
import { plainName } from '../../exchange/pn-message'
import type { Position } from '../../kernel/position'
import { refuse, type Refusal } from '../../kernel/refusal'
import type { Case, Rule, Rules } from '../../kernel/rule'
import { inEnglish, phrase } from '../../messages/phrase'
import { engineTrip, type Pilot } from '../pilots/public'
import { asKnownHere, compare, type Comparison, type Ours } from './differences'
import { differencesInEndorsement, type ArrivalHome } from './endorsement'
import type { ComparedFact } from './facts'

type Earlier = Pick<ComparedFact, 'comparison' | 'forPilot'>

export interface CompareCommand {
  type: 'compareRecord'
  code: string
  practice: boolean
  /** This tablet's public key. */
  stationKey: string
  /** The station's ledger over the days that the record covers. */
  ours: Ours[]
  /** If the SM recorded the arrival before scanning. */
  arrivalHome: ArrivalHome | null
  /** What the latest scan of this code found. The same again is not recorded. */
  earlier?: Earlier
}

type Comparing = Case<CompareCommand>

const opened = ({ command }: Comparing): Reading<RecordPayload> =>
  readCodeOf('record', command.practice, command.code)

function sound(subject: Comparing): Refusal | null {
  const reading = opened(subject)
  if (reading.problem) return refuse(reading.problem, ['Precaution.17'])
  const { stationKey } = reading.payload
  return stationKey === null || stationKey === fingerprintOf(subject.command.stationKey)
    ? null
    : refuse(phrase('code.otherStationsTrip'), ['Precaution.17'])
}

function pilotOn({ pilots }: Position, { role, subject }: RecordPayload): Pilot | undefined {
  const isIt = ({ trip, engine }: Pilot): boolean =>
    plainName(trip ?? engineTrip(engine)) === plainName(subject)
  return role === 'pilot-in-charge' ? pilots.find(isIt) : undefined
}

const inWords = ({ agreed, differences }: Comparison): string =>
  [agreed, ...differences.map((one) => inEnglish(one))].join('\n')

const addsNothing = (earlier: Earlier, comparison: Comparison, pilot: Pilot | undefined): boolean =>
  inWords(earlier.comparison) === inWords(comparison) && (!pilot || pilot.id === earlier.forPilot)

const compareRecord: Rule<Comparing> = {
  checks: { sound },
  facts: (subject) => {
    const reading = opened(subject)
    if (reading.problem) return []
    const { position, command, moment } = subject
    const { id: codeId, key, payload: record } = reading
    const pilot = pilotOn(position, asKnownHere(record, command.ours))
    const { agreed, differences } = compare(record, command.ours)
    const endorsed = differencesInEndorsement(record, {
      pilot,
      arrivalHome: command.arrivalHome,
      now: moment.now,
    })
    const comparison = { agreed, differences: [...endorsed, ...differences] }
    if (command.earlier && addsNothing(command.earlier, comparison, pilot)) return []
    return [
      {
        type: 'recordCompared',
        codeId,
        key,
        known: position.devices.some((device) => device.key === key && device.name === record.name),
        record,
        comparison,
        forPilot: pilot?.id ?? null,
      },
    ]
  },
}

export const COMPARE_RULES: Rules<CompareCommand> = { compareRecord }

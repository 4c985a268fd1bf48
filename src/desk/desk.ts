import type { Database } from '../journal/database'
import { append, type Appended } from '../journal/journal'
import { causeOf, Refused } from '../journal/refused'
import { phrase, type Phrase } from '../messages/phrase'
import { entriesFor } from '../protocols/apply'
import type { Command } from '../protocols/decide'
import type { Position } from '../protocols/position'
import { refuse } from '../protocols/rule'
import type { Instant } from '../station/time'
import { drawPn } from './draw-pn'
import { checkPin, PIN_ITERATIONS, stretchNewPin } from './pins'

/** Who is at the tablet. */
export interface Session {
  readonly staffId: string | null
  set(staffId: string | null): void
}

export interface Submission {
  /** The same for every try of one filled form, so that a double tap records once. */
  id: string
  command: Command
  /** Someone signing this command with their PIN. */
  proof?: { staffId: string; pin: string } | null
  /** For a command that brings someone onto the staff list, or replaces their PIN. */
  newPin?: string
}

/** Only the person whom the command names can get a PIN from it. */
function ownerOfNewPin({ setup }: Position, command: Command): string | undefined {
  if (command.type === 'setPin') return command.staffId
  const named =
    command.type === 'openStation'
      ? [command.sm]
      : command.type === 'takeOverAlone'
        ? [command.reliever]
        : command.type === 'changeSetup'
          ? command.setup.staff
          : []
  return named.find(({ id }) => !setup.staff.some((member) => member.id === id))?.id
}

const CONNECTION_LOST = ['DatabaseClosedError', 'InvalidStateError', 'UnknownError']

function whyNotRecorded(error: unknown): Phrase {
  if (error instanceof Refused) return error.reason
  const cause = causeOf(error)
  return cause === 'QuotaExceededError' ? phrase('notRecorded.full') : phrase('notRecorded.other', { cause })
}

/** The one way from a command to a stored entry. It brings the clock, random numbers and who is signed in. */
export class Desk {
  constructor(
    readonly database: Database,
    readonly session: Session,
    readonly clock: () => Instant = () => Date.now(),
    private readonly pinIterations: number = PIN_ITERATIONS,
  ) {}

  /** Returns why not, or null once signed in. */
  async signIn(staffId: string, pin: string): Promise<Phrase | null> {
    const problem = await this.persistently(() => checkPin(this.database, staffId, pin, this.clock())).catch(
      whyNotRecorded,
    )
    if (!problem) this.session.set(staffId)
    return problem
  }

  /** Never throws: a failure of storage comes back as a refusal, with nothing recorded. */
  async submit(submission: Submission): Promise<Appended> {
    try {
      return await this.persistently(() => this.record(submission))
    } catch (error) {
      return { entries: [], refusals: [refuse(whyNotRecorded(error), [])] }
    }
  }

  /** Tries once more on a fresh connection. The command's id keeps a second try from recording twice. */
  private async persistently<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work()
    } catch (error) {
      if (!CONNECTION_LOST.includes(causeOf(error))) throw error
      await this.database.reconnect()
      return work()
    }
  }

  private async record({ id, command, proof, newPin }: Submission): Promise<Appended> {
    const wrongPin = proof && (await checkPin(this.database, proof.staffId, proof.pin, this.clock()))
    if (wrongPin) return { entries: [], refusals: [refuse(wrongPin, [], 'pin')] }
    const stretched = newPin ? await stretchNewPin(newPin, this.pinIterations) : null

    const appended = await append(this.database, id, (position) => {
      const moment = {
        now: this.clock(),
        signedIn: this.session.staffId,
        witness: proof?.staffId ?? null,
        drawnPn: drawPn(position.pns.lastGiven),
      }
      const staffId = ownerOfNewPin(position, command)
      return {
        ...entriesFor(position, command, moment),
        pin: stretched && staffId ? { ...stretched, staffId } : null,
      }
    })

    const dutyBegun = appended.entries.find(
      ({ fact }) => fact.type === 'stationOpened' || fact.type === 'dutyTakenOver',
    )
    if (dutyBegun) this.session.set(dutyBegun.by.id)
    return appended
  }
}

import type { Signing } from '../../kernel/books/declaration'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Case, CommandOf, Consulting, Rule, Rules, Stated } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { LIMITS } from '../../station/limits'
import { isSameName } from '../../station/names'
import { EMPTY_SETUP, hasRole, personOf, personWith, put, type Setup, type Staff } from '../../station/setup'
import { rulesIfUnrecorded } from '../amendments/public'
import { statementOf } from './statement'

interface OpenStation {
  type: 'openStation'
  station: Pick<Setup, 'name' | 'code' | 'swrEdition'>
  sm: Staff
  key?: string
}

interface Declare {
  type: 'declare'
  /** How many entries the declaration on the screen took in. Nobody signs for a later one unread. */
  readAt: number
  signature: string | null
}

interface TakeOver {
  type: 'takeOver'
  relieverId: string
  signature: string | null
}

interface TakeOverAlone {
  type: 'takeOverAlone'
  /** On the staff list already, or a relief SM who joins it now. */
  reliever: Staff
  readAt: number
  reason: string
  signature: string | null
}

export const HANDOVER_CLAUSES: ClauseId[] = ['XVII.A.1.xi', 'XVII.A.1.xii', 'XVII.B.7']

export function readAsItStands({ position, command }: Case<{ readAt: number }>): Refusal | null {
  return command.readAt === position.entries ? null : refuse(phrase('refusal.positionMoved'), ['Reading.10'])
}

const signedBy = ({ moment }: Case<unknown>, staffId: string | null | undefined): Refusal | null =>
  needed(moment.witness === null || moment.witness !== staffId, 'pin', 'XVII.A.1.xii', 'XVII.B.7')

function isAnotherSm({ position }: Case<unknown>, reliever: Staff | undefined): Refusal | null {
  return needed(
    !reliever?.roles.includes('sm') || reliever.id === position.duty.sm?.id,
    'reliever',
    'XVII.A.1.xii',
  )
}

const staffOf = ({ position }: Case<unknown>, staffId: string): Staff | undefined =>
  position.setup.staff.find(({ id }) => id === staffId)

function signing({ moment, command }: Case<{ signature: string | null }>, sm: Signing['sm']): Signing {
  return { sm, at: moment.now, signature: command.signature }
}

/** For a relief SM who is not on the staff list, and joins it by taking over. */
export function checkMayJoin({ staff }: Setup, { id, name }: Staff): Refusal | null {
  if (staff.some((member) => member.id === id)) return null
  const namesake = staff.find((member) => isSameName(member.name, name))
  if (namesake)
    return refuse(phrase('refusal.namesake', { name: namesake.name }), ['Precaution.24'], 'fullName')
  return staff.length < LIMITS.staffWithReliefs || name === ''
    ? null
    : refuse(
        phrase('refusal.tooMany.reliefs', { limit: LIMITS.staffWithReliefs }),
        ['Precaution.25'],
        'fullName',
      )
}

// Each of these brings its own proof, or is the recorded way through when there is none, so nobody need be signed in.

const openStation: Rule<Consulting<OpenStation>> = {
  author: ({ command }) => personOf(command.sm),
  checks: {},
  facts: (subject) => {
    const { station, sm, key } = subject.command
    return [
      {
        type: 'stationOpened',
        setup: { ...EMPTY_SETUP, ...station, staff: [sm] },
        series: subject.position.serials.series,
        sm: personOf(sm),
        key,
        ...rulesIfUnrecorded(subject),
      },
    ]
  },
}

const declare: Rule<Consulting<Declare>> = {
  author: ({ position }) => position.duty.sm,
  checks: { readAsItStands, outgoingSigned: (subject) => signedBy(subject, subject.position.duty.sm?.id) },
  facts: (subject) => {
    const { sm } = subject.position.duty
    return sm
      ? [{ type: 'dutyDeclared', statement: statementOf(subject), outgoing: signing(subject, sm) }]
      : []
  },
}

const takeOver: Rule<Consulting<TakeOver>> = {
  author: ({ position: { setup, duty }, command }) => personWith(setup, command.relieverId) ?? duty.sm,
  checks: {
    relieverIsAnotherSm: (subject) => isAnotherSm(subject, staffOf(subject, subject.command.relieverId)),
    relieverSigned: (subject) => signedBy(subject, subject.command.relieverId),
  },
  facts: (subject) => {
    const { declaration } = subject.position.handover
    const reliever = staffOf(subject, subject.command.relieverId)
    if (!declaration || !reliever) return []
    return [
      {
        type: 'dutyTakenOver',
        ...declaration,
        reason: '',
        reliever: signing(subject, personOf(reliever)),
        ...rulesIfUnrecorded(subject),
      },
    ]
  },
}

const takeOverAlone: Rule<Consulting<TakeOverAlone>> = {
  author: ({ command }) => personOf(command.reliever),
  checks: {
    readAsItStands,
    relieverIsAnotherSm: (subject) =>
      isAnotherSm(subject, staffOf(subject, subject.command.reliever.id) ?? subject.command.reliever),
    mayJoin: ({ position, command }) => checkMayJoin(position.setup, command.reliever),
    reasonGiven: ({ command }) => needed(command.reason === '', 'reason', 'Reading.10'),
    relieverSigned: (subject) => {
      const { id } = subject.command.reliever
      return staffOf(subject, id) ? signedBy(subject, id) : null
    },
  },
  facts: (subject) => {
    const { position, command } = subject
    const { setup } = position
    const { reliever, reason } = command
    const joined: Stated[] = hasRole(setup, reliever.id, 'sm')
      ? []
      : [{ type: 'setupChanged', setup: { ...setup, staff: put(setup.staff, reliever) } }]
    const signed = signing(subject, personOf(reliever))
    return [
      {
        type: 'dutyTakenOver',
        statement: statementOf(subject),
        outgoing: null,
        reason,
        reliever: signed,
        ...rulesIfUnrecorded(subject),
      },
      ...joined,
    ]
  },
}

const rules = { openStation, declare, takeOver, takeOverAlone }

export type DutyCommand = CommandOf<typeof rules>
export const DUTY_RULES: Rules<DutyCommand> = rules

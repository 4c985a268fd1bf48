import { isLaterSeries } from '../../kernel/papers/serials'
import type { Damage, Position, Serials } from '../../kernel/position'
import { needed, refuse } from '../../kernel/refusal'
import {
  ANY_KEEPER,
  keeperOfTheBooks,
  THE_TABLET,
  type Case,
  type CommandOf,
  type Consulting,
  type Rule,
  type Rules,
  type Stated,
} from '../../kernel/rule'
import { english, phrase } from '../../messages/phrase'
import { hasRole, personOf, personWith, put, type Person, type Staff } from '../../station/setup'
import type { Instant } from '../../station/time'
import { checkMayJoin, statementOf } from '../duty/public'
import type { SetAside } from './facts'

const byTheTablet = { keepers: ANY_KEEPER, author: (): Person => THE_TABLET }

const recordKey: Rule<Case<{ type: 'recordKey'; key: string }>> = {
  ...byTheTablet,
  checks: {},
  facts: ({ position, command: { key } }) =>
    position.custody.key === key ? [] : [{ type: 'keyRecorded', key }],
}

const isOnRecord = ({ custody }: Position, { kind, entry }: Damage): boolean =>
  custody.damage.some((known) => known.kind === kind && known.entry === entry)

export interface RecordDamage {
  type: 'recordDamage'
  damage: Damage[]
  positionInDoubt: boolean
  serials?: Serials
}

const recordDamage: Rule<Case<RecordDamage>> = {
  ...byTheTablet,
  checks: {},
  facts: ({ position, command: { damage, positionInDoubt, serials } }) => {
    const fresh = positionInDoubt ? damage : damage.filter((one) => !isOnRecord(position, one))
    return fresh.length > 0 ? [{ type: 'damageFound', damage: fresh, positionInDoubt, serials }] : []
  },
}

export interface TakeUpBackup {
  type: 'takeUpBackup'
  /** On the staff list already, or a relief SM who joins it now. */
  sm: Staff
  series: string
  /** The new tablet's. */
  key: string
  backupMadeAt: Instant
  /** On a tablet that already held the books: who was told, if the SM has no PIN there. Null on a blank one. */
  overBooks: { informed: string } | null
  /** What this tablet held that the backup lacks. */
  setAside?: SetAside
  /** While it was retired, and so could record nothing. */
  pinsReplaced?: { at: Instant; staff: Person; vouchedBy: Person | null; informed: string }[]
}

/** Whoever restores the books takes the duty, since nobody else has a PIN on this tablet yet. */
const takeUpBackup: Rule<Consulting<TakeUpBackup>> = {
  revives: true,
  author: ({ command }) => personOf(command.sm),
  checks: {
    newSeries: ({ position: { serials }, command }) => {
      const series = [command.setAside?.series ?? serials.series, serials.series].find(
        (used) => !isLaterSeries(command.series, used),
      )
      return series ? refuse(phrase('restore.seriesUsed', { series }), ['Precaution.19'], 'series') : null
    },
    mayJoin: ({ position, command }) => checkMayJoin(position.setup, command.sm),
    pinOrReported: ({ moment, command: { overBooks, sm } }) =>
      overBooks?.informed === '' && moment.witness !== sm.id
        ? refuse(phrase('restore.pinNeeded'), ['Precaution.19'], 'pin')
        : null,
  },
  facts: ({ position, moment, everyone, command }) => {
    const { sm, series, key, backupMadeAt, overBooks, setAside, pinsReplaced = [] } = command
    const { setup, duty } = position
    const statement = statementOf({ position, everyone })
    const takenOver: Stated = {
      type: 'dutyTakenOver',
      statement: { ...statement, sections: statement.sections.map((one) => ({ ...one, known: false })) },
      outgoing: null,
      reason: english('restore.reason'),
      reliever: { sm: personOf(sm), at: moment.now, signature: null },
    }
    const joined: Stated = { type: 'setupChanged', setup: { ...setup, staff: put(setup.staff, sm) } }
    const pinReplaced: Stated[] = overBooks?.informed
      ? [{ type: 'pinSet', staff: personOf(sm), vouchedBy: null, ...overBooks }]
      : []
    return [
      { type: 'journalRestored', backupMadeAt, series, key },
      ...(duty.sm?.id === sm.id ? [] : [takenOver]),
      ...(hasRole(setup, sm.id, 'sm') ? [] : [joined]),
      ...pinsReplaced.map(({ at, ...pin }): Stated => ({ type: 'pinSet', ...pin, happenedAt: at })),
      ...pinReplaced,
      ...(setAside ? [{ type: 'booksSetAside', ...setAside } as const] : []),
    ]
  },
}

const retireTablet: Rule<Case<{ type: 'retireTablet'; confirmed: boolean }>> = {
  checks: {
    confirmed: ({ command }) => needed(!command.confirmed, 'retire', 'Precaution.20'),
    signed: ({ position, moment }) => needed(moment.witness !== position.duty.sm?.id, 'pin', 'Precaution.20'),
  },
  facts: () => [{ type: 'tabletRetired' }],
}

interface RemarkOnInspection {
  type: 'remarkOnInspection'
  /** A visiting inspector has no id, and signs by finger. */
  inspector: Person
  designation: string
  text: string
  signature: string | null
}

const remarkOnInspection: Rule<Case<RemarkOnInspection>> = {
  author(subject) {
    const { id } = subject.command.inspector
    return id === null ? keeperOfTheBooks(subject) : personWith(subject.position.setup, id)
  },
  checks: {
    written: ({ command }) => needed(command.text === '', 'remark'),
    signed: ({ position, moment, command: { inspector, signature } }) =>
      inspector.id === null
        ? needed(signature === null, 'signature')
        : needed(
            moment.witness !== inspector.id || !hasRole(position.setup, inspector.id, 'inspector'),
            'pin',
          ),
  },
  facts: ({ position, command: { inspector, designation, text, signature } }) => [
    {
      type: 'inspectionRemarked',
      inspector: personWith(position.setup, inspector.id) ?? inspector,
      designation,
      text,
      signature,
    },
  ],
}

const rules = { recordKey, recordDamage, takeUpBackup, retireTablet, remarkOnInspection }

export type CustodyCommand = CommandOf<typeof rules>
export const CUSTODY_RULES: Rules<CustodyCommand> = rules

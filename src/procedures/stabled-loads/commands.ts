import { bounded } from '../../kernel/bounds'
import { checkSwitchedOn, notOpen } from '../../kernel/matters'
import { checkPnGiven, checkPnReceived, pnToGive } from '../../kernel/private-numbers'
import { needed, refuse, unlessDone, type Refusal } from '../../kernel/refusal'
import type { Case, Check, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { inEnglish, phrase, sentences } from '../../messages/phrase'
import { isSameName } from '../../station/names'
import { keepsBook } from '../../station/setup'
import { isSameStationLine } from '../../station/station-line'
import { SIGNERS, WAYS_OF_SIGNING } from './facts'
import { answerText, checksFor, findLoad, loadName } from './load'
import { clauseFor, STABLING_PACKS } from './pack'
import type { Formality, LoadCheck } from './state'

const MOST_LOADS = 50

interface Answered extends Timed {
  /** The ids of the checks that were made. */
  made: string[]
  secured: boolean | null
  by: string
}

type Stabling = Case<
  Answered & { type: 'stableLoad'; line: string; train: string; wagons: string; engine: string }
>
type About<More = unknown> = Case<{ loadId: number } & More>
type LoadRule<Type extends string, More = unknown> = Rule<About<{ type: Type } & More>>

const ticked = (checks: Omit<LoadCheck, 'made'>[], { made }: Answered): LoadCheck[] =>
  checks.map(({ id, text }) => ({ id, text, made: made.includes(id) }))

const checksOfNew = ({ position, command }: Stabling): LoadCheck[] =>
  ticked(
    checksFor(position.setup, command.line, { wagons: command.wagons !== '', engine: command.engine !== '' }),
    command,
  )

const checksOfOpen = ({ position, command }: About<Answered>): LoadCheck[] =>
  ticked(findLoad(position, command.loadId)?.checks ?? [], command)

const answerChecks = <Subject extends Case<Answered>>(
  checksOf: (subject: Subject) => LoadCheck[],
): Rule<Subject>['checks'] => ({
  answered: ({ command }) => needed(command.secured === null, 'securing', 'Precaution.26'),
  everyCheckMade: (subject) =>
    subject.command.secured && checksOf(subject).some(({ made }) => !made)
      ? refuse(phrase('refusal.checksNotMade'), [clauseFor(subject.position.setup, 'load')], 'securing')
      : null,
  named: ({ command }) => needed(command.by === '', 'answeredBy', 'Precaution.26'),
})

const open = ({ position, command }: About): Refusal | null =>
  findLoad(position, command.loadId) ? null : notOpen()

const notYet = ({ position, command }: About, step: Formality): Refusal | null =>
  unlessDone(!findLoad(position, command.loadId)?.done.includes(step))

const timeInOrder: Check<About<Timed>> = (subject) =>
  checkNotBefore(findLoad(subject.position, subject.command.loadId)?.since ?? 0, subject)

const stableLoad: Rule<Stabling> = {
  checks: {
    bookKept: ({ position }) =>
      keepsBook(position.setup, 'stabledLoads')
        ? checkSwitchedOn(position, STABLING_PACKS)
        : refuse(phrase('refusal.stabledLoadsOff'), []),
    lineNamed: ({ command }) => needed(command.line === '', 'stabledOn'),
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
    vehiclesNamed: ({ command }) =>
      command.wagons === '' && command.engine === ''
        ? refuse(phrase('refusal.nothingStabled'), [], 'stabledWagons')
        : null,
    notYetEntered: ({ position, command: { line, train, wagons, engine } }) =>
      position.stabledLoads.some(
        (load) =>
          isSameStationLine(load.line, line) &&
          isSameName(load.train, train) &&
          load.wagons === wagons &&
          load.engine === engine,
      )
        ? refuse(phrase('refusal.alreadyStabled', { train, line }), [], 'train')
        : null,
    ...answerChecks(checksOfNew),
  },
  facts(subject) {
    const { line, train, wagons, engine, secured, by, happenedAt } = subject.command
    return [
      {
        type: 'loadStabled',
        line,
        train,
        wagons,
        engine,
        checks: checksOfNew(subject),
        secured: secured === true,
        by,
        happenedAt,
      },
    ]
  },
}

const checkLoad: LoadRule<'checkLoad', Answered> = {
  checks: { open, ...answerChecks(checksOfOpen), timeInOrder },
  facts(subject) {
    const { loadId, secured, by, happenedAt } = subject.command
    return [
      {
        type: 'loadChecked',
        loadId,
        checks: checksOfOpen(subject),
        secured: secured === true,
        by,
        happenedAt,
      },
    ]
  },
}

/** The Train Signal Register is on paper, so the SM says that the remark is in it. */
const noteLoadRemark: LoadRule<'noteLoadRemark'> = {
  checks: { open, notYetWritten: (subject) => notYet(subject, 'remark') },
  facts: ({ command: { loadId } }) => [{ type: 'loadRemarkWritten', loadId }],
}

const adviseControlOfLoad: LoadRule<
  'adviseControlOfLoad',
  Timed & { controller: string; pn: string; theirPn: string }
> = {
  checks: {
    open,
    notYetTold: (subject) => notYet(subject, 'control'),
    controllerNamed: ({ position, command }) =>
      needed(command.controller === '', 'controllerTold', clauseFor(position.setup, 'load')),
    ownPn: (subject) => checkPnGiven(subject, subject.command.pn, clauseFor(subject.position.setup, 'load')),
    theirPn: ({ position, command: { theirPn: pn, controller: from } }) =>
      pn === '' ? null : checkPnReceived(position, { pn, from }, []),
    timeInOrder,
  },
  facts(subject) {
    const { loadId, controller, pn, theirPn, happenedAt } = subject.command
    const pnReceived = theirPn === '' ? null : { pn: theirPn, from: controller }
    return [
      { type: 'loadAdvised', loadId, controller, pnGiven: pnToGive(subject, pn), pnReceived, happenedAt },
    ]
  },
}

interface Signing {
  signer: (typeof SIGNERS)[number]
  how: (typeof WAYS_OF_SIGNING)[number] | null
  name: string
  signature: string
}

const signForLoad: LoadRule<'signForLoad', Signing> = {
  checks: {
    open,
    notYetSigned: (subject) => notYet(subject, subject.command.signer),
    wayChosen: ({ command }) => needed(command.how === null, 'howSigned'),
    named: ({ command }) => needed(command.how !== 'absent' && command.name === '', 'fullName'),
    signed: ({ position, command }) =>
      needed(
        command.how === 'here' && command.signature === '',
        'signature',
        clauseFor(position.setup, 'signatures'),
      ),
  },
  facts: ({ command: { loadId, signer, how, name, signature } }) =>
    how
      ? [
          {
            type: 'loadSigned',
            loadId,
            signer,
            how,
            name: how === 'absent' ? '' : name,
            signature: how === 'here' ? signature : null,
          },
        ]
      : [],
}

/** That a load has gone is a fact, so nothing left undone refuses it. The diary says what that was. */
const releaseLoad: LoadRule<'releaseLoad', Timed & { by: string; remark: string }> = {
  checks: {
    open,
    named: ({ command }) => needed(command.by === '', 'releasedBy', 'Precaution.26'),
    timeInOrder,
  },
  facts: ({ command: { loadId, by, remark, happenedAt } }) => [
    { type: 'loadReleased', loadId, by, remark, happenedAt },
  ],
}

const rules = {
  stableLoad: bounded(stableLoad, {
    tooMany: 'refusal.tooMany.stabledLoads',
    limit: MOST_LOADS,
    isFull: ({ position }) => position.stabledLoads.length >= MOST_LOADS,
    danger: ({ command }) => ({
      what: inEnglish(
        sentences(
          phrase('did.stabled.load', { load: loadName(command), line: command.line }),
          answerText({ secured: command.secured === true, by: command.by, checks: [] }),
        ),
      ),
    }),
  }),
  checkLoad,
  noteLoadRemark,
  adviseControlOfLoad,
  signForLoad,
  releaseLoad,
}
export type LoadCommand = CommandOf<typeof rules>
export const LOAD_RULES: Rules<LoadCommand> = rules

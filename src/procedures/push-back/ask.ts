import { checkRunningLine } from '../../kernel/matters'
import { nextEntry } from '../../kernel/position'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Check, Rule } from '../../kernel/rule'
import { english, inEnglish, phrase } from '../../messages/phrase'
import { cite } from '../../rulebook/cite'
import { isRunningLine } from '../../station/block-section'
import type { PushBackCase, PushBackRule } from './case'
import { wayBack } from './push-back'
import { isSameTrain, pertinent, questionsOn, reasonOf, reasonsFor, wayOf, type Request } from './request'

const FACT_FOR = { exempt: 'pushBackExempt', unasked: 'pushBackUnasked', asked: 'pushBackAsked' } as const

/** A condition binds only a train that asks for permission and needs it. */
const condition =
  (check: Check<PushBackCase>): Check<PushBackCase> =>
  (subject) =>
    wayOf(subject.pack, subject.pushBack.request) === 'asked' ? check(subject) : null

function listedReason({ pack, pushBack: { request } }: PushBackCase): Refusal | null {
  return request.kind && request.reason !== null && !reasonOf(pack, request)
    ? refuse(phrase(`refusal.unlistedReason.${request.kind}`), [pack.trains[request.kind].clause])
    : null
}

function oursToPermit({ position, pack, pushBack: { request } }: PushBackCase): Refusal | null {
  const { we, contact, reason, on } = request
  if (
    we === 'rear' ||
    contact === 'walked' ||
    contact === null ||
    reason === null ||
    !isRunningLine(position.setup, on)
  )
    return null
  return refuse(phrase('refusal.onlyRear', { station: wayBack(position.setup, request).to }), [
    pack.cites.telephone,
  ])
}

function continuousBrake({ pack, pushBack: { request } }: PushBackCase): Refusal | null {
  return request.continuousBrake === false && request.emergency === false
    ? refuse(phrase('refusal.noContinuousBrake'), [pack.cites.continuousBrake, 'Reading.18'])
    : null
}

function lights({ pack, pushBack: { request } }: PushBackCase): Refusal | null {
  return request.lights === false && request.emergency === false
    ? refuse(phrase('refusal.noLights'), [pack.cites.lights, 'Reading.18'])
    : null
}

/** What the rule asks of the train itself. They are checked again at the permission. */
export const CONDITIONS: Record<string, Check<PushBackCase>> = {
  listedReason: condition(listedReason),
  oursToPermit: condition(oursToPermit),
  continuousBrake: condition(continuousBrake),
  lights: condition(lights),
}

const conditionsUnmet = (subject: PushBackCase): Refusal[] =>
  Object.values(CONDITIONS).flatMap((check) => check(subject) ?? [])

function notAlreadyOpen({ position, pushBack: { request } }: PushBackCase): Refusal | null {
  return position.pushBacks.some((open) => isSameTrain(open.request, request))
    ? refuse(phrase('refusal.pushBackOpen', { train: request.train }), [], 'train')
    : null
}

export const askPushBack: Rule<PushBackCase<{ type: 'askPushBack'; request: Request }>> = {
  checks: {
    lineKnown: ({ position, command }) => checkRunningLine(position, command.request.on),
    ...CONDITIONS,
    answered: (subject) => {
      const { request } = subject.pushBack
      const open = questionsOn(subject.pack, request).some((question) => request[question] === null)
      return needed(open && conditionsUnmet(subject).length === 0, 'answer')
    },
    trainNamed: ({ command }) => needed(command.request.train === '', 'train'),
    notAlreadyOpen,
  },
  facts: ({ position, pack, pushBack: { request } }) => [
    {
      type: FACT_FOR[wayOf(pack, request)],
      pushBackId: nextEntry(position),
      request,
      reason:
        reasonsFor(pack, request.kind).find(({ id }) => id === request.reason)?.text ??
        english('pushBack.reason.other'),
    },
  ],
  // An inquiry will want to know that the crew asked, and what it was told.
  factsIfRefused: (subject) => {
    const { request } = subject.pushBack
    const why = conditionsUnmet(subject).map(
      ({ reason, clauses: [clause = ''] }) => `${inEnglish(reason)} ${cite(clause)}.`,
    )
    return why.length > 0 && request.train !== '' && isRunningLine(subject.position.setup, request.on)
      ? [{ type: 'pushBackRefused', request, why: why.join(' '), standing: true }]
      : []
  },
}

type Correctable = Pick<Request, 'train' | 'engine' | 'km' | 'brakeVan' | 'rides'>

/** Only what no condition rests on. For anything else the request is closed and made again. */
export const correctPushBack: PushBackRule<'correctPushBack', { details: Correctable }> = {
  checks: {
    trainNamed: ({ command }) => needed(command.details.train === '', 'train'),
    placed: ({ command: { details } }) =>
      needed(details.brakeVan !== false && details.rides === null, 'rides'),
  },
  facts: ({ pack, pushBack, command: { pushBackId, details } }) => [
    { type: 'pushBackCorrected', pushBackId, request: pertinent(pack, { ...pushBack.request, ...details }) },
  ],
}

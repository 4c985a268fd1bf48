import * as z from 'zod/mini'
import { isSameLine, runningLineSchema } from '../../station/block-section'
import { storedName as name } from '../../station/stored'
import type { PushBackPack, Reason } from './pack'

/** `relayed` is the SM in advance asking for the PN for a caution order. `none` is a train that did not ask. */
export const CONTACTS = ['phone', 'walked', 'relayed', 'none'] as const
export const KINDS = ['goods', 'passenger'] as const
export const RIDES = ['leading', 'other'] as const

/** Null is a question that is open, or that does not apply. */
const request = z.object({
  on: runningLineSchema,
  we: z.enum(['rear', 'advance']),
  train: name,
  engine: name,
  /** Of the engine, so that the whole train is behind it. */
  km: z.nullable(name),
  contact: z.nullable(z.enum(CONTACTS)),
  kind: z.nullable(z.enum(KINDS)),
  reason: z.nullable(z.string()),
  guard: z.nullable(z.boolean()),
  brakeVan: z.nullable(z.boolean()),
  rides: z.nullable(z.enum(RIDES)),
  continuousBrake: z.nullable(z.boolean()),
  poorVisibility: z.nullable(z.boolean()),
  lights: z.nullable(z.boolean()),
  emergency: z.nullable(z.boolean()),
})
export type Request = z.infer<typeof request>
export const requestSchema: z.ZodMiniType<Request> = request

export type Question = Exclude<keyof Request, 'on' | 'we' | 'train' | 'engine' | 'km'>

export function reasonOf({ trains }: PushBackPack, { kind, reason }: Request): Reason | undefined {
  return kind ? trains[kind].reasons.find(({ id }) => id === reason) : undefined
}

const isExempt = (pack: PushBackPack, request: Request): boolean =>
  reasonOf(pack, request)?.exemptBy !== undefined

/** The questions that apply, in the order they are asked. */
export function questionsOn(pack: PushBackPack, request: Request): Question[] {
  const exempt = isExempt(pack, request)
  const goods = request.kind === 'goods'
  const dark = request.poorVisibility === true
  const asking = request.contact !== 'none'
  const judged = asking && !exempt
  const questions: (Question | false)[] = [
    'contact',
    'kind',
    'reason',
    asking && goods && 'guard',
    asking && goods && 'brakeVan',
    asking && !(goods && request.brakeVan === false) && 'rides',
    judged && 'continuousBrake',
    judged && 'poorVisibility',
    judged && dark && 'lights',
    judged && (request.continuousBrake === false || (dark && request.lights === false)) && 'emergency',
  ]
  return questions.filter((question) => question !== false)
}

const UNANSWERED: Record<Question, null> = {
  contact: null,
  kind: null,
  reason: null,
  guard: null,
  brakeVan: null,
  rides: null,
  continuousBrake: null,
  poorVisibility: null,
  lights: null,
  emergency: null,
}

/** Without the answers to questions that do not apply, which are never judged or recorded. */
export function pertinent(pack: PushBackPack, request: Request): Request {
  const kept = questionsOn(pack, request).map((question) => [question, request[question]] as const)
  return { ...request, ...UNANSWERED, ...Object.fromEntries(kept) }
}

/** A train needs no permission, or pushes back without one because it can reach nobody, or asks. */
export function wayOf(pack: PushBackPack, request: Request): 'exempt' | 'unasked' | 'asked' {
  if (isExempt(pack, request)) return 'exempt'
  return request.contact === 'none' ? 'unasked' : 'asked'
}

/** Every reason that a crew may give, this kind's own first. One that is not its own meets the refusal. */
export function reasonsFor({ trains }: PushBackPack, kind: Request['kind']): Reason[] {
  const all = [...(kind ? trains[kind].reasons : []), ...KINDS.flatMap((one) => trains[one].reasons)]
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index)
}

type Named = Pick<Request, 'train' | 'on'>
export const isSameTrain = (one: Named, other: Named): boolean =>
  one.train.toLowerCase() === other.train.toLowerCase() && isSameLine(one.on, other.on)

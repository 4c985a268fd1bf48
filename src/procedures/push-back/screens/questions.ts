import { blockSectionOf, headingsOn, keyOf, lineIn, runningLinesOf } from '../../../station/block-section'
import type { Setup } from '../../../station/setup'
import { optionsOf } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { answerTo, saidYes, yesOrNo, type Question } from '../../../ui/form/Interview'
import { t, translated } from '../../../ui/words'
import { lookoutOf } from '../order'
import type { PushBackPack } from '../pack'
import {
  CONTACTS,
  KINDS,
  questionsOn,
  reasonsFor,
  RIDES,
  type Question as Asked,
  type Request,
} from '../request'

// A request to push back as plain questions, and back.

const UNLISTED = 'other'

/** What the crew says first. The rest is about the train, and is asked only if the reason allows a push-back. */
const REQUEST: readonly Asked[] = ['contact', 'kind', 'reason']

type Whereabouts = Pick<Request, 'on' | 'we'> & { id: string; label: string }

/** A train that left this station has it in rear. */
function whereaboutsAt(setup: Setup): Whereabouts[] {
  return runningLinesOf(setup).flatMap((on) =>
    headingsOn(setup, on).map((heading): Whereabouts => {
      const { neighbour } = blockSectionOf(setup, on.blockSectionId)
      const we = heading === 'outward' ? 'rear' : 'advance'
      const label = t(`pushBack.where.${we}`, { neighbour, line: lineIn(setup, on)?.name ?? '' })
      return { on, we, id: `${keyOf(on)}~${we}`, label }
    }),
  )
}

const contactsFor = (we: Request['we']): (typeof CONTACTS)[number][] =>
  CONTACTS.filter((contact) => contact !== 'relayed' || we === 'rear')

const answersFor = (pack: PushBackPack, kind: Request['kind']): [string, string][] => [
  ...reasonsFor(pack, kind).map(({ id, text }): [string, string] => [id, translated(text)]),
  [UNLISTED, t('pushBack.reason.other')],
]

export function readAnswers(form: Form, setup: Setup, pack: PushBackPack): Request | null {
  const places = whereaboutsAt(setup)
  const where = places.find(({ id }) => answerTo(form, 'where', [id]))
  if (!where) return null
  const kind = answerTo(form, 'kind', KINDS)
  return {
    on: where.on,
    we: where.we,
    train: '',
    engine: '',
    km: null,
    contact: answerTo(form, 'contact', contactsFor(where.we)),
    kind,
    reason: answerTo(
      form,
      'reason',
      answersFor(pack, kind).map(([id]) => id),
    ),
    guard: saidYes(form, 'guard'),
    brakeVan: saidYes(form, 'brakeVan'),
    rides: answerTo(form, 'rides', RIDES),
    continuousBrake: saidYes(form, 'continuousBrake'),
    poorVisibility: saidYes(form, 'poorVisibility'),
    lights: saidYes(form, 'lights'),
    emergency: saidYes(form, 'emergency'),
  }
}

function wordingOf(
  id: Asked,
  setup: Setup,
  pack: PushBackPack,
  request: Request,
): Omit<Question, 'id' | 'text'> {
  const { cites, trains } = pack
  const { neighbour } = blockSectionOf(setup, request.on.blockSectionId)
  switch (id) {
    case 'contact':
      return {
        options: optionsOf(contactsFor(request.we), (one) => t(`pushBack.contact.${one}`, { neighbour })),
      }
    case 'kind':
      return { options: optionsOf(KINDS, (kind) => t(`pushBack.kind.${kind}`)) }
    case 'reason':
      return {
        options: answersFor(pack, request.kind),
        clause: request.kind ? trains[request.kind].clause : undefined,
      }
    case 'rides':
      return {
        options: optionsOf(RIDES, (rides) => t(`pushBack.rides.${rides}`)),
        clause: cites.speed,
        hint: t('pushBack.rides.hint'),
      }
    case 'emergency':
      return { options: yesOrNo(), clause: 'Reading.18', hint: t('pushBack.emergency.hint') }
    default: {
      const clauses = {
        guard: cites.noGuard,
        brakeVan: cites.noBrakeVan,
        continuousBrake: cites.continuousBrake,
        poorVisibility: cites.lights,
        lights: cites.lights,
      }
      return { options: yesOrNo(), clause: clauses[id] }
    }
  }
}

export function questionsFor(setup: Setup, pack: PushBackPack, request: Request | null): Question[] {
  const where = {
    id: 'where',
    text: t('pushBack.ask.where'),
    options: whereaboutsAt(setup).map(({ id, label }) => [id, label] as const),
  }
  if (!request) return [where]
  const lookout = t(`pushBack.lookout.${lookoutOf(request)}`)
  return [
    where,
    ...questionsOn(pack, request).map((id) => ({
      id,
      group: REQUEST.includes(id) ? 'request' : 'train',
      text: t(`pushBack.ask.${id}`, { lookout }),
      ...wordingOf(id, setup, pack, request),
    })),
  ]
}

import { declared, type DiaryContent } from '../../kernel/books/diary-line'
import type { Ink } from '../../kernel/books/register'
import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { PnsPassed } from '../../kernel/private-numbers'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { placeName } from '../../station/lines'
import type { Instant } from '../../station/time'
import { OWN_SIDING, passedWithSm, saidText, type Said } from '../device/public'
import { namesOnPapers, pilotName } from '../pilots/public'
import { messagesWithSm } from './commands'
import type { VisitorFact, YardFact } from './facts'
import type { Visitor } from './state'
import { findVisitor, hopAt, isInward, STRANGER } from './yard'

// An operating in-charge's register has the station's eight columns (App. XVII II(i)).

function visitorDetail({ setup, yard }: Position, fact: VisitorFact): Phrase {
  const visitor = findVisitor(yard, fact.visitorId) ?? STRANGER
  const inward = isInward(visitor)
  const type =
    inward && (fact.type === 'postLeft' || fact.type === 'postIncomplete')
      ? (`${fact.type}.in` as const)
      : fact.type
  const values = {
    place: placeName(setup, hopAt(setup, 'out').to),
    name: 'confirmedBy' in fact ? fact.confirmedBy : '',
  }
  return sentences(
    phrase(`did.post.${type}`, values),
    'lastVehicle' in fact && phrase('remark.lastVehicle', { vehicle: fact.lastVehicle }),
    'load' in fact && fact.load && phrase('remark.load', { load: fact.load }),
    'note' in fact && quoted(fact.note),
    'reason' in fact && quoted(fact.reason),
  )
}

const visitorIn = ({ position, fact }: Entered<VisitorFact>): Visitor | undefined =>
  findVisitor(position.yard, fact.visitorId)

function diary(entered: Entered<VisitorFact>): DiaryContent {
  const { position, fact } = entered
  const visitor = visitorIn(entered)
  const pilot = 'train' in fact ? fact : visitor
  return {
    text: phrase('did.pilot', {
      pilot: pilot ? pilotName(pilot) : '',
      what: sentences(visitorDetail(position, fact), 'messages' in fact && saidText(fact)),
    }),
    ...(fact.type === 'postIncomplete' && { irregular: true }),
    ...(fact.type === 'postCancelled' && visitor && { about: visitor.opened, cancels: [] }),
  }
}

type Opening = Extract<VisitorFact, { row: string }>

function opensRow({ position, fact, happenedAt }: Entered<Opening>): Ink[] {
  const { row, train, engine, visitorId: pilotId, type } = fact
  const inward = type === 'postAdmitted' || type === 'postFound'
  const direction = phrase('register.to', { place: phrase(inward ? 'register.siding' : 'register.station') })
  const opens = { table: 'multiple', direction, pilotId, red: false, hasPapers: 'papers' in fact } as const
  const pns = 'pnGiven' in fact && { pnGiven: fact.pnGiven ?? '', pnReceived: fact.pnReceived?.pn ?? '' }
  const cells = { train, engine, ...pns, ...(type === 'postLeftUnasked' && { leftAt: happenedAt }) }
  return [{ row, opens, cells, remarks: [visitorDetail(position, fact)] }]
}

const opening: WithoutPns<Opening> = {
  diary,
  ledger: null,
  register: opensRow,
  search: ({ fact: { train, engine } }) => [{ train, engine }],
}

/** What the PNs were for is worked out afresh, so that it follows a corrected engine. */
function exchanged({ position: { setup }, fact }: Entered<Opening & Said>): PnsPassed | null {
  const messages = messagesWithSm(setup, fact.engine, fact.type === 'postAdmitted' ? 'in' : 'out')
  return passedWithSm({ ...fact, messages }, pilotName(fact), setup.name)
}

const onItsRow = (
  ink: (at: Instant, remarks: Phrase[]) => Omit<Ink, 'row'>,
): WithoutPns<Exclude<VisitorFact, Opening>> => ({
  diary,
  ledger: null,
  register(entered) {
    const row = visitorIn(entered)?.row
    return row ? [{ row, ...ink(entered.happenedAt, [visitorDetail(entered.position, entered.fact)]) }] : []
  },
  search: (entered) => [
    visitorIn(entered) ?? {},
    { person: 'confirmedBy' in entered.fact && entered.fact.confirmedBy },
  ],
})

const arrived = onItsRow((arrivedAt, remarks) => ({ cells: { arrivedAt }, remarks }))

const handover = diaryOnly<Exclude<YardFact, VisitorFact>>(({ position: { device }, fact }) => {
  const {
    statement,
    outgoing,
    reliever = null,
    reason = '',
  } = { reliever: undefined, reason: undefined, ...fact }
  return declared({ statement, outgoing, reliever }, device?.person.name ?? '', reason, [OWN_SIDING])
})

export const BOOKS: Books<YardFact> = {
  postAdmitted: { ...opening, ledger: exchanged },
  postDispatched: {
    ...opening,
    ledger: exchanged,
    search: ({ fact }) => [
      { train: fact.train, engine: fact.engine, number: fact.lastVehicle },
      namesOnPapers(fact),
    ],
  },
  postFound: opening,
  postLeftUnasked: opening,
  postArrived: arrived,
  postReachedFarEnd: arrived,
  postIncomplete: onItsRow((_, remarks) => ({ remarks })),
  postLineExamined: arrived,
  postLeft: onItsRow((leftAt) => ({ cells: { leftAt } })),
  postCancelled: onItsRow((_, remarks) => ({ cancelsRow: true, remarks })),
  postDeclared: handover,
  postTakenOver: handover,
}

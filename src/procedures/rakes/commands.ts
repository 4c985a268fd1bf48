import { alike } from '../../kernel/alike'
import { bounded } from '../../kernel/bounds'
import { notOpen } from '../../kernel/matters'
import { needed, refuse, unlessDone, type Refusal } from '../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { isSameName } from '../../station/names'
import { keepsBook } from '../../station/setup'
import { dateAndTimeOf, minutesBetween, type Instant } from '../../station/time'
import type { ToldLater, Where } from './facts'
import { findRake, hasWagon, MOST_WAGONS, placesForRakes, TIMES, type TimeName } from './rake'
import type { Load, Rake, RakeParticulars } from './state'

const MOST_RAKES = 60

interface ForRake extends Timed {
  rakeId: number
}
type About<Type, More = unknown> = Case<{ type: Type } & ForRake & More>

const rakeIn = ({ position, command }: Case<ForRake>): Rake | undefined => findRake(position, command.rakeId)

const onTheBook = (subject: Case<ForRake>): Refusal | null => (rakeIn(subject) ? null : notOpen())

/** A check that has nothing to say of a rake that is no longer on the book. */
const ofRake =
  <Subject extends Case<ForRake>>(check: (rake: Rake, subject: Subject) => Refusal | null) =>
  (subject: Subject): Refusal | null => {
    const rake = rakeIn(subject)
    return rake ? check(rake, subject) : null
  }

const afterItsLastMove = ofRake((rake, subject) =>
  checkNotBefore(Math.max(rake.since, ...TIMES.map((name) => rake[`${name}At`] ?? 0)), subject),
)

/** What happened in the siding came before the rake was back at the station, even if its drawing out has no time. */
function checkWhileInSiding(rake: Rake, which: TimeName, at: Instant): Refusal | null {
  const isBack = which !== 'arrived' && rake.at === STATION && rake.stay !== null
  return isBack && minutesBetween(rake.since, at) > 0
    ? refuse(phrase('refusal.rake.backBefore', { time: dateAndTimeOf(rake.since) }), ['Precaution.9'], 'time')
    : null
}

/** Times may be told in any order, but must lie in their own. */
function checkInOrder(rake: Rake, which: TimeName, { moment, command }: Case<Timed>): Refusal | null {
  const at = command.happenedAt ?? moment.now
  const [refusal] = TIMES.flatMap((name, index) => {
    const [other, side] = [rake[`${name}At`], index - TIMES.indexOf(which)]
    if (other === null || minutesBetween(at, other) * side >= 0) return []
    const values = { step: phrase(`rake.time.${name}`), time: dateAndTimeOf(other) }
    return refuse(
      phrase(side < 0 ? 'refusal.rake.before' : 'refusal.rake.after', values),
      ['Precaution.9'],
      'time',
    )
  })
  return refusal ?? checkWhileInSiding(rake, which, at)
}

function somewhere({
  position: { setup, pilots },
  command: { where },
}: Case<{ where: Where }>): Refusal | null {
  const exists =
    'place' in where
      ? placesForRakes(setup).includes(where.place)
      : pilots.some(({ id }) => id === where.pilotId)
  return needed(!exists, 'rakePlace')
}

function checkWagons(count: number, wagons: readonly string[]): Refusal | null {
  const twice = wagons.find((wagon, index) => hasWagon(wagons.slice(0, index), wagon))
  if (twice) return refuse(phrase('refusal.rake.wagonTwice', { wagon: twice }), [], 'rakeWagons')
  return wagons.length === 0 || wagons.length === count
    ? null
    : refuse(phrase('refusal.rake.countDiffers', { count, listed: wagons.length }), [], 'rakeWagons')
}

type Described = Case<{ rake: RakeParticulars; rakeId?: number }>

const DESCRIBED = {
  named: ({ command }: Described) => needed(command.rake.name === '', 'rakeName'),
  typed: ({ command }: Described) => needed(command.rake.wagonType === '', 'wagonType'),
  counted: ({ command: { rake } }: Described) =>
    needed(rake.count < 1, 'wagonCount') ?? checkWagons(rake.count, rake.wagons),
  inNoOtherRake({ position, command }: Described) {
    const [elsewhere] = position.rakes.flatMap(({ id, name, wagons }) => {
      const wagon = id !== command.rakeId && command.rake.wagons.find((one) => hasWagon(wagons, one))
      return wagon
        ? refuse(phrase('refusal.rake.wagonElsewhere', { wagon, rake: name }), [], 'rakeWagons')
        : []
    })
    return elsewhere ?? null
  },
}

const enterRake: Rule<Case<{ type: 'enterRake'; rake: RakeParticulars; where: Where } & Timed>> = {
  checks: {
    bookKept: ({ position }) =>
      keepsBook(position.setup, 'rakes') ? null : refuse(phrase('refusal.rake.off'), []),
    ...DESCRIBED,
    somewhere,
    notYetEntered: ({ position, command: { rake, where } }) =>
      position.rakes.some(
        ({ name, at }) => isSameName(name, rake.name) && 'place' in where && at === where.place,
      )
        ? refuse(phrase('refusal.rake.nameTaken', { rake: rake.name }), [], 'rakeName')
        : null,
  },
  facts: ({ command: { rake, where, happenedAt } }) => [{ type: 'rakeEntered', rake, where, happenedAt }],
}

const locateRake: Rule<About<'locateRake', { where: Where }>> = {
  checks: {
    onTheBook,
    somewhere,
    isNews: ofRake(({ at, pilotId, doubt }, { command: { where } }) =>
      !doubt && ('place' in where ? at === where.place && pilotId === null : pilotId === where.pilotId)
        ? refuse(phrase('refusal.rake.alreadyThere'), [], 'rakePlace')
        : null,
    ),
    afterItsLastMove,
  },
  facts: ({ command: { rakeId, where, happenedAt } }) => [{ type: 'rakeLocated', rakeId, where, happenedAt }],
}

const confirmRakeTaken: Rule<About<'confirmRakeTaken'>> = {
  checks: { inDoubt: (subject) => unlessDone(Boolean(rakeIn(subject)?.doubt)) },
  facts: ({ command: { rakeId } }) => [{ type: 'rakeTaken', rakeId }],
}

const notYetPlaced = (): Refusal => refuse(phrase('refusal.rake.notPlaced'), [])

const timeRake: Rule<About<'timeRake', { which: ToldLater }>> = {
  checks: {
    onTheBook,
    hasHappened: ofRake(({ stay, at, sidingId }, { command: { which } }) => {
      if (which !== 'arrived' && stay === null) return notYetPlaced()
      return which === 'drawn' && at === sidingId ? refuse(phrase('refusal.rake.stillInSiding'), []) : null
    }),
    timeInOrder: ofRake((rake, subject) => checkInOrder(rake, subject.command.which, subject)),
  },
  facts: ({ command: { rakeId, which, happenedAt } }) => [{ type: 'rakeTimed', rakeId, which, happenedAt }],
}

const releaseRake: Rule<About<'releaseRake', { name: string; load: Load; commodity: string }>> = {
  checks: {
    onTheBook,
    awaitsRelease: ofRake(({ stay, releasedAt }) =>
      stay === null ? notYetPlaced() : unlessDone(releasedAt === null),
    ),
    timeInOrder: ofRake((rake, subject) => checkInOrder(rake, 'released', subject)),
  },
  facts(subject) {
    const { rakeId, name, load, commodity, happenedAt } = subject.command
    const isNew = name !== '' && name !== rakeIn(subject)?.name
    return [{ type: 'rakeReleased', rakeId, name: isNew ? name : null, load, commodity, happenedAt }]
  },
}

const changeRake: Rule<About<'changeRake', { rake: RakeParticulars }>> = {
  checks: {
    onTheBook,
    ...DESCRIBED,
    differs: ofRake((rake, { command }) =>
      alike(rake, { ...rake, ...command.rake })
        ? refuse(phrase('refusal.rake.unchanged'), [], 'rakeName')
        : null,
    ),
  },
  facts: ({ command: { rakeId, rake, happenedAt } }) => [{ type: 'rakeChanged', rakeId, rake, happenedAt }],
}

const standing = ofRake(({ at, doubt }) =>
  at === null || doubt ? refuse(phrase('refusal.rake.notStanding'), []) : null,
)

type Part = Pick<RakeParticulars, 'name' | 'count' | 'wagons' | 'sick'>

const splitRake: Rule<About<'splitRake', Part>> = {
  checks: {
    onTheBook,
    standing,
    named: ofRake(({ name }, { command }) =>
      isSameName(name, command.name)
        ? refuse(phrase('refusal.rake.nameTaken', { rake: name }), [], 'rakeName')
        : needed(command.name === '', 'rakeName'),
    ),
    someRemain: ofRake(({ count }, { command }) =>
      command.count >= 1 && command.count < count
        ? null
        : refuse(phrase('refusal.rake.noneRemain', { count }), [], 'wagonCount'),
    ),
    ownWagons: ofRake(({ name, wagons }, { command }) => {
      const wagon = wagons.length > 0 && command.wagons.find((one) => !hasWagon(wagons, one))
      return wagon
        ? refuse(phrase('refusal.rake.notItsWagon', { wagon, rake: name }), [], 'rakeWagons')
        : checkWagons(command.count, command.wagons)
    }),
    timeInOrder: ofRake(({ since }, subject) => checkNotBefore(since, subject)),
  },
  facts: ({ command: { rakeId, name, count, wagons, sick, happenedAt } }) => [
    { type: 'rakeSplit', rakeId, name, count, wagons, sick, happenedAt },
  ],
}

export const canBeJoined = (one: Rake, other: Rake): boolean =>
  one.id !== other.id &&
  one.at === other.at &&
  !other.doubt &&
  one.count + other.count <= MOST_WAGONS &&
  (one.pilotId === null || other.pilotId === null || one.pilotId === other.pilotId)

/** The joined rake keeps the clock that has run longest. */
const byClock = (one: Rake, other: Rake): number =>
  Number(one.sick) - Number(other.sick) ||
  Number(one.releasedAt !== null) - Number(other.releasedAt !== null) ||
  one.since - other.since ||
  one.id - other.id

const joinRakes: Rule<About<'joinRakes', { otherId: number; name: string }>> = {
  checks: {
    onTheBook,
    standing,
    together: ofRake((rake, { position, command }) => {
      const other = findRake(position, command.otherId)
      return needed(!other || !canBeJoined(rake, other), 'otherRake')
    }),
    named: ({ command }) => needed(command.name === '', 'rakeName'),
    timeInOrder: ofRake(({ since }, subject) =>
      checkNotBefore(
        Math.max(since, findRake(subject.position, subject.command.otherId)?.since ?? 0),
        subject,
      ),
    ),
  },
  facts({ position, command: { rakeId, otherId, name, happenedAt } }) {
    const [kept, other] = position.rakes.filter(({ id }) => id === rakeId || id === otherId).sort(byClock)
    return kept && other
      ? [{ type: 'rakesJoined', rakeId: kept.id, otherId: other.id, name, happenedAt }]
      : []
  },
}

const seeRakeOff: Rule<About<'seeRakeOff', { destination: string }>> = {
  checks: {
    onTheBook,
    atTheStation: ofRake(({ at, pilotId }) =>
      at === STATION && pilotId === null ? null : refuse(phrase('refusal.rake.notAtStation'), []),
    ),
    afterItsLastMove,
  },
  facts: ({ command: { rakeId, destination, happenedAt } }) => [
    { type: 'rakeLeft', rakeId, destination, happenedAt },
  ],
}

const BOUND = {
  tooMany: 'refusal.tooMany.rakes',
  limit: MOST_RAKES,
  isFull: ({ position }: Case<unknown>) => position.rakes.length >= MOST_RAKES,
} as const

const rules = {
  enterRake: bounded(enterRake, BOUND),
  locateRake,
  confirmRakeTaken,
  timeRake,
  releaseRake,
  changeRake,
  splitRake: bounded(splitRake, BOUND),
  joinRakes,
  seeRakeOff,
}
export type RakeCommand = CommandOf<typeof rules>
export const RAKE_RULES: Rules<RakeCommand> = rules

import type { Names } from '../../kernel/books/terms'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { FactOf } from '../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { pilotName } from '../pilots/public'
import type { RakeFact, Where } from './facts'
import { findRake } from './rake'
import type { Rake } from './state'
import { nameOfPlace, titleOf } from './words'

function whereText({ setup, pilots }: Position, where: Where, rake?: Rake): Phrase {
  if ('pilotId' in where) {
    const pilot = pilots.find(({ id }) => id === where.pilotId)
    return phrase('did.rake.withPilot', { pilot: pilot ? pilotName(pilot) : '' })
  }
  const place = nameOfPlace(setup, where.place)
  if (rake?.at === where.place) return phrase('did.rake.stillAt', { place })
  return phrase(where.place === STATION ? 'did.rake.arrivedAt' : 'did.rake.placedIn', { place })
}

function namesIn({ position, fact }: Entered<RakeFact>): Names[] {
  const ids = ['rakeId' in fact && fact.rakeId, 'otherId' in fact && fact.otherId]
  return [
    ...position.rakes.filter(({ id }) => ids.includes(id)).map(({ name }) => ({ train: name })),
    'rake' in fact ? { train: fact.rake.name, number: [...fact.rake.wagons, fact.rake.commodity] } : {},
    { number: 'commodity' in fact && fact.commodity },
    { train: 'name' in fact && fact.name, number: 'wagons' in fact && fact.wagons },
  ]
}

const line = <Of extends RakeFact & { rakeId: number }>(
  what: (entered: Entered<Of>, rake: Rake) => Phrase,
): WithoutPns<Of> =>
  diaryOnly<Of>((entered) => {
    const rake = findRake(entered.position, entered.fact.rakeId)
    return {
      text: rake ? phrase('did.rake', { rake: rake.name, what: what(entered, rake) }) : phrase('nothing'),
    }
  }, namesIn)

export const BOOKS: Books<RakeFact> = {
  rakeEntered: diaryOnly<FactOf<'rakeEntered'>>(
    ({ position, fact }) => ({
      text: phrase('did.rake.entered', { rake: titleOf(fact.rake), what: whereText(position, fact.where) }),
    }),
    namesIn,
  ),
  rakeLocated: line(({ position, fact }, rake) => whereText(position, fact.where, rake)),
  rakeTaken: line((_, { doubt }) => phrase('did.rake.withPilot', { pilot: doubt?.pilot ?? '' })),
  rakeTimed: line(({ position, fact: { which } }, { siding }) =>
    which === 'arrived'
      ? phrase('did.rake.arrivedAt', { place: position.setup.name })
      : phrase(which === 'placed' ? 'did.rake.placedIn' : 'did.rake.drawnFrom', { place: siding }),
  ),
  rakeReleased: line(({ fact: { name, load, commodity } }, rake) =>
    phrase('did.rake.released', {
      place: rake.siding,
      rake: titleOf({ ...rake, name: name ?? rake.name, load, commodity }),
    }),
  ),
  rakeChanged: line(({ fact }) => phrase('did.rake.changed', { rake: titleOf(fact.rake) })),
  rakeSplit: line(({ fact: { name, count, wagons, sick } }, rake) =>
    sentences(
      phrase(sick ? 'did.rake.leftSick' : 'did.rake.split', { name, count, rest: rake.count - count }),
      sick && wagons.length > 0 && phrase('verbatim', { text: wagons.join(', ') }),
    ),
  ),
  rakesJoined: line(({ position, fact: { otherId, name } }) =>
    phrase('did.rake.joined', { other: findRake(position, otherId)?.name ?? '', name }),
  ),
  rakeLeft: line(({ fact: { destination } }) =>
    destination === '' ? phrase('did.rake.left') : phrase('did.rake.leftFor', { destination }),
  ),
}

import type { Where } from '../../src/procedures/rakes/facts'
import type { RakeParticulars } from '../../src/procedures/rakes/state'
import { STATION } from '../../src/station/lines'
import type { CommandNamed } from './commands'

export function rakeNamed(name: string, changes: Partial<RakeParticulars> = {}): RakeParticulars {
  return {
    name,
    wagonType: 'BOXN',
    count: 58,
    load: 'empty',
    commodity: '',
    wagons: [],
    sick: false,
    ...changes,
  }
}

export function enterRake(
  name: string,
  where: Where = { place: STATION },
  changes: Partial<RakeParticulars> = {},
): CommandNamed<'enterRake'> {
  return { type: 'enterRake', rake: rakeNamed(name, changes), where }
}

export function release(rakeId: number, name = ''): CommandNamed<'releaseRake'> {
  return { type: 'releaseRake', rakeId, name, load: 'loaded', commodity: 'Coal' }
}

export function split(rakeId: number, name: string, count: number, sick = false): CommandNamed<'splitRake'> {
  return { type: 'splitRake', rakeId, name, count, wagons: [], sick }
}

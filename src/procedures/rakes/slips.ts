import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slip, Slips } from '../../kernel/put-right/slips'
import { refuse } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { minutesBetween } from '../../station/time'
import type { RakeFact } from './facts'
import { findRake, TIMES } from './rake'
import type { Rake } from './state'
import { declared } from './words'

function step<Of extends RakeFact>(values: Slip<Of>['values'] = {}): Slip<Of> {
  return {
    is: 'report',
    about({ position, fact, number }: Entered<RakeFact>) {
      const id = 'rakeId' in fact ? fact.rakeId : number
      const other = 'otherId' in fact ? [fact.otherId] : fact.type === 'rakeSplit' ? [number] : []
      return {
        matters: [id, ...other].map((one) => `rake/${one}`),
        name: ('rake' in fact ? fact.rake : findRake(position, id))?.name ?? '',
      }
    },
    values,
  }
}

/** Where the wagons are listed, their count follows from the list. */
const particulars = <Of extends Extract<RakeFact, { rake: unknown }>>(): Slip<Of>['values'] => {
  const place = (key: 'name' | 'wagonType' | 'commodity'): Slip<Of>['values']['name'] => ({
    get: ({ fact }) => fact.rake[key],
    set: ({ fact }, value) => ({ ...fact, rake: { ...fact.rake, [key]: value } }),
  })
  return {
    name: place('name'),
    wagonType: place('wagonType'),
    commodity: place('commodity'),
    wagonCount: {
      get: ({ fact: { rake } }) => (rake.wagons.length > 0 ? undefined : String(rake.count)),
      set: ({ fact }, count) => ({ ...fact, rake: { ...fact.rake, count: Number(count) } }),
    },
  }
}

export const SLIPS: Slips<RakeFact> = {
  rakeEntered: step(particulars()),
  rakeLocated: step(),
  rakeTaken: step(),
  rakeTimed: step(),
  rakeReleased: step({ name: 'name', commodity: 'commodity' }),
  rakeChanged: step(particulars()),
  rakeSplit: step({ name: 'name' }),
  rakesJoined: step({ name: 'name' }),
  rakeLeft: step({ name: 'destination' }),
}

function isInOrder(rake: Rake): boolean {
  const times = TIMES.flatMap((name) => rake[`${name}At`] ?? [])
  return times.every((at, index) => minutesBetween(times[index - 1] ?? at, at) >= 0)
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: (position) =>
    position.rakes.map((rake) => ({ key: `rake/${rake.id}`, text: declared(position, rake) })),
  // Only a rake's own times are held to this. A pilot's register never waits on a rake.
  obstacleToCorrection(before, after) {
    const spoilt = after.rakes.find((rake) => {
      const was = findRake(before, rake.id)
      const isOwn = was && (was.releasedAt !== rake.releasedAt || was.arrivedAt !== rake.arrivedAt)
      return isOwn && isInOrder(was) && !isInOrder(rake)
    })
    return spoilt ? refuse(phrase('refusal.rake.outOfOrder', { rake: spoilt.name }), ['Precaution.9']) : null
  },
}

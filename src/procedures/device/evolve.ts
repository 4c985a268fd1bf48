import type { Recorded } from '../../kernel/facts'
import type { Position } from '../../kernel/position'
import { applyToPost } from '../operating-in-charge/machine'
import { EMPTY_YARD, hopAt } from '../operating-in-charge/yard'
import { withSetup } from '../records/evolve'
import { applyToTrip } from '../trip/evolve'
import type { Device } from './device'
import { isPostFact, isTripFact, type DeviceFact } from './facts'

function deviceAfter({ setup }: Position, device: Device, entry: Recorded<DeviceFact>): Device {
  const { fact, happenedAt: since } = entry
  if (isTripFact(fact)) return applyToTrip(device, { ...entry, fact })
  if (isPostFact(fact)) return applyToPost(device, { ...entry, fact }, hopAt(setup, 'in').from)
  if (fact.type === 'deviceForgotStation') return { ...device, station: null }
  return { ...device, person: { id: null, name: fact.name }, since }
}

export function applyToDevice(position: Position, entry: Recorded<DeviceFact>): Position {
  const { fact, happenedAt: since } = entry
  if (fact.type !== 'deviceOpened')
    return { ...position, device: position.device && deviceAfter(position, position.device, entry) }
  const { role, practice, name, setup } = fact
  const device = {
    role,
    practice,
    person: { id: null, name },
    since,
    station: null,
    tripsTaken: [],
    working: null,
    post: EMPTY_YARD,
  }
  return { ...withSetup(position, setup), device }
}

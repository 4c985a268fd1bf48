import type { Evolve } from '../../kernel/effects'
import { STATION } from '../../station/lines'
import { legsTo } from '../pilots/public'
import type { ComparedFact } from './facts'

const DEVICES_KEPT = 200

export const EVOLVE: Evolve<ComparedFact> = {
  // It only leaves an endorsement waiting for the SM. No section changes hands (Precaution 18).
  recordCompared({
    position,
    fact: {
      key,
      record: { name, home },
      forPilot,
    },
    number,
  }) {
    const others = position.devices.filter((device) => device.key !== key || device.name !== name)
    return {
      devices: [{ key, name }, ...others].slice(0, DEVICES_KEPT),
      pilots: position.pilots.map((pilot) =>
        pilot.id === forPilot && home && legsTo(pilot, STATION).length > 0
          ? { ...pilot, endorsement: { entry: number, name, home } }
          : pilot,
      ),
    }
  },
}

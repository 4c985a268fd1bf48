import type { Evolve } from '../../kernel/effects'
import { withoutRepeats } from '../../station/setup'
import type { DeviceFact } from './facts'

const HOLDERS_REMEMBERED = 10

export const EVOLVE: Evolve<DeviceFact> = {
  deviceOpened: ({ fact: { role, practice, name, setup }, happenedAt: since }) => ({
    setup: withoutRepeats(setup),
    device: { role, practice, person: { id: null, name }, since, station: null },
  }),
  devicePassedOn: ({ position: { device, formerHolders }, fact: { name }, happenedAt: since }) => ({
    device: device && { ...device, person: { id: null, name }, since },
    formerHolders: [...new Set([device?.person.name ?? name, ...formerHolders])]
      .filter((former) => former !== name)
      .slice(0, HOLDERS_REMEMBERED),
  }),
}

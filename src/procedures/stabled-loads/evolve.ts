import type { Entered, Evolve } from '../../kernel/effects'
import type { LoadFact } from './facts'
import type { Formality, StabledLoad, StabledLoadsState } from './state'

const amend = (
  { position, fact }: Entered<{ loadId: number }>,
  changes: (load: StabledLoad) => Partial<StabledLoad>,
): StabledLoadsState => ({
  stabledLoads: position.stabledLoads.map((load) =>
    load.id === fact.loadId ? { ...load, ...changes(load) } : load,
  ),
})

const did = (entered: Entered<{ loadId: number }>, step: Formality): StabledLoadsState =>
  amend(entered, ({ done }) => ({ done: [...done, step] }))

export const EVOLVE: Evolve<LoadFact> = {
  loadStabled: ({
    position,
    fact: { line, train, wagons, engine, checks, secured, by },
    number: id,
    happenedAt: since,
  }) => ({
    stabledLoads: [
      ...position.stabledLoads,
      { id, line, train, wagons, engine, since, checks, secured, by, done: [] },
    ],
  }),
  loadChecked(entered) {
    const { checks, secured, by } = entered.fact
    return amend(entered, () => ({ checks, secured, by }))
  },
  loadRemarkWritten: (entered) => did(entered, 'remark'),
  loadAdvised: (entered) => did(entered, 'control'),
  loadSigned: (entered) => did(entered, entered.fact.signer),
  loadReleased: ({ position, fact }) => ({
    stabledLoads: position.stabledLoads.filter(({ id }) => id !== fact.loadId),
  }),
}

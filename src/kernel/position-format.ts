import * as z from 'zod/mini'
import { COMMON_STATE, type Position, type StatePart, type Stored } from './position'
import type { ProcedureName } from './registry'

/** How a position is stored, with the version of each of its parts. */
export interface PositionFormat {
  empty: Position
  schema: z.ZodMiniType<Position>
  versions: Record<string, number>
  /** `changed` says that a replay may give something else. It goes by `from`, so it holds for every checkpoint too. */
  upcast: (stored: unknown, from: Record<string, number>) => { position: unknown; changed: boolean }
}

const anyObject = z.record(z.string(), z.unknown())
/** For an upcaster. What it makes of anything else is then refused by the schema. */
export const fieldsOf = (stored: unknown): Stored => anyObject.safeParse(stored).data ?? {}
export const eachOf = (stored: unknown, upcast: (item: Stored) => Stored): unknown =>
  Array.isArray(stored) ? stored.map((item) => upcast(fieldsOf(item))) : stored

export function positionFormatOf(
  procedures: Record<ProcedureName, { state: StatePart<object> }>,
): PositionFormat {
  const parts = Object.entries<{ state: StatePart<object> }>({
    common: { state: COMMON_STATE },
    ...procedures,
  })
  // The list has every procedure, so its parts together are a whole position.
  const joined = (key: 'shape' | 'empty'): unknown =>
    Object.assign({}, ...parts.map(([, { state }]) => state[key]))

  function upcast(stored: unknown, from: Record<string, number>): ReturnType<PositionFormat['upcast']> {
    let [position, changed] = [fieldsOf(stored), false]
    for (const [name, { state }] of parts) {
      // A procedure that has been added since starts empty. One that has only lost some of its keys is damaged.
      const isNew =
        !(name in from) && name !== 'common' && Object.keys(state.empty).every((key) => !(key in position))
      if (isNew) position = { ...position, ...state.empty }
      for (const upcaster of state.upcasters?.slice((from[name] ?? 1) - 1) ?? [])
        if (upcaster) [position, changed] = [{ ...position, ...upcaster(position) }, true]
    }
    return { position, changed }
  }

  return {
    empty: joined('empty') as Position,
    schema: z.object(
      joined('shape') as StatePart<Position>['shape'],
    ) as z.ZodMiniType as z.ZodMiniType<Position>,
    versions: Object.fromEntries(
      parts.map(([name, { state }]) => [name, (state.upcasters?.length ?? 0) + 1]),
    ),
    upcast,
  }
}

import { NO_STATE, type StatePart } from '../../kernel/position'

/** Its facts change the common part of the position, and it has none of its own. */
export const STATE: StatePart<object> = { ...NO_STATE, upcasters: [null] }

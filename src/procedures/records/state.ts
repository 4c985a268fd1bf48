import { NO_STATE, type StatePart } from '../../kernel/position'

export const STATE: StatePart<object> = { ...NO_STATE, upcasters: [null] }

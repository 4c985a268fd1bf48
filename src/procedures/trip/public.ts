export { endedSchema, type Ended } from './ended'

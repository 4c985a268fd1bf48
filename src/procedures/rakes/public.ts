export { filedRakesSchema } from './filed'
export { freeUntil } from './rake'
export { placedIn, staysFrom, type Stay } from './statement'

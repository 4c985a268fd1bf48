export { filedRakesSchema } from './filed'
export { freeUntil } from './rake'
export { bySiding, placedIn, staysFrom, type Stay } from './statement'

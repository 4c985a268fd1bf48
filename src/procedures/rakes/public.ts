export { filedRakesSchema } from './filed'
export { placedIn, staysFrom, type Stay } from './statement'

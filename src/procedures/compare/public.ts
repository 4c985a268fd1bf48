export type { ArrivalHome } from './endorsement'
export { daysAround, spokenForCode, spokenIn, type SpokenLine } from './spoken'

export { partiesIn, partyName } from './party'
export type { Party } from './state'

export { partiesIn, partyName, partyPhrase } from './party'
export type { Party } from './state'

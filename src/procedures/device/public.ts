export { OWN_SIDING } from './posting'
export { fromSm, NOTHING_SAID, passedWithSm, SAID, saidText, type Said } from './said'
export { securingText } from './securing-text'
export { lastPilotByNow, writeAuthority, type Dictation } from './write-authority'

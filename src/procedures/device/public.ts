export { OWN_SIDING } from './posting'
export { fromSm, NOTHING_SAID, passedWithSm, SAID, saidText, type Said } from './said'
export { lastPilotByNow, writeAuthority, type Dictation } from './write-authority'
export { securingText } from './securing-text'

export { CautionItems } from './CautionItems'
export { StillPushing } from './StillPushing'

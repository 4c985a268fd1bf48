export { PilotInMemoForm } from '../papers/Memos'
export { CautionItems } from './CautionItems'
export { StillPushing } from './StillPushing'

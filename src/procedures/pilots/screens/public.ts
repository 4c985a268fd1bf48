export { Diagram, Line } from './board/Diagram'
export { PilotInMemoForm } from '../papers/Memos'
export { CautionItems } from './CautionItems'
export { StillPushing } from './StillPushing'

export { Diagram, Line } from './board/Diagram'
export { CautionItems } from './CautionItems'
export { StillPushing } from './StillPushing'

export { RecordCode } from './RecordCode'
export { LastMoveFields, readLastMove } from './dictation-fields'

export { sheetRecordIn } from './books'

export type { RecordDamage, TakeUpBackup } from './commands'

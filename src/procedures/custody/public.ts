export type { RecordDamage, TakeUpBackup } from './commands'
export type { SetAside } from './facts'

import type { HelpOn } from '../../kernel/help'
import type { CustodyCommand } from './commands'

export type CustodyForm = 'setAside' | 'officeCode'

export const HELP: HelpOn<CustodyCommand['type'] | CustodyForm> = {
  takeUpBackup: [
    'Makes this tablet keep the books from the backup, with you on duty. A backup is older than the truth, so you then confirm the position of every section.',
    'Precaution.19',
  ],
  setAside: [
    'This tablet has entries that the backup lacks. They are saved in a file, on an SM’s PIN, before the backup takes their place. Keep that file.',
    'Precaution.19',
  ],
  retireTablet: [
    'The first step in moving to a new tablet, so that two never keep the register. This one can then only be read and backed up.',
    'Precaution.20',
  ],
  remarkOnInspection: [
    'Puts an inspector’s signed remark in the diary and across the register. It cannot be changed afterwards.',
    'Precaution.27',
  ],
  officeCode: [
    'Type or scan the one-time code from the division’s office. It lets this tablet send its journal there, or fetch the station’s books.',
    'Precaution.28',
  ],
  recordKey: 'takeUpBackup',
  recordDamage: 'takeUpBackup',
}

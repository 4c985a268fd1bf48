import type { HelpOn } from '../../kernel/help'
import type { CompareCommand } from './commands'

export const HELP: HelpOn<CompareCommand['type']> = {
  compareRecord: [
    'Compares the PNs on the in-charge’s device with yours, and records each difference. You still confirm the arrival.',
    'Precaution.18',
    'Reading.23',
  ],
}

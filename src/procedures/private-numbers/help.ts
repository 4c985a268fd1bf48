import type { HelpOn } from '../../kernel/help'
import type { PnCommand } from './commands'

export const HELP: HelpOn<PnCommand['type']> = {
  recordPnSheet: [
    'Records which numbered PN sheet is in use, finished or lost. The ledger can then be tallied with the sheet.',
    'BWM3.22',
    'Reading.17',
  ],
  cancelPn: [
    'Accounts for a number on your sheet that will not be given, such as one that repeats the last PN. Then use the next.',
    'BWM3.22.c',
    'Reading.17',
  ],
  passPn: [
    'Enters a PN that no other form asks for, such as one for Line Clear or a gate. One sheet serves all your work, so the ledger needs every PN.',
    'BWM3.22',
    'Reading.31',
  ],
}

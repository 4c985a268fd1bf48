import type { HelpOn } from '../../kernel/help'
import type { CautionCommand } from './commands'

export const HELP: HelpOn<CautionCommand['type']> = {
  receiveCautionMessage: [
    'Records a caution advised for the main line, and who advised it. It stays in the register and in each declaration until it is cancelled. You still write it on the trains’ caution orders yourself.',
    'Reading.31',
  ],
  cancelCautionMessage: [
    'Takes a caution out of force when its cancellation is advised. Name who advised it, and give the PN if there was one.',
    'Reading.31',
  ],
}

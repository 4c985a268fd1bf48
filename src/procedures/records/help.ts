import type { HelpOn } from '../../kernel/help'
import type { RecordCommand } from './commands'

export const HELP: HelpOn<RecordCommand['type']> = {
  writeNote: [
    'Puts an unusual event, or anything else worth keeping, in the diary. A note holds and frees no section.',
    'Reading.31',
  ],
  reprint: ['Prints a paper again, marked as a duplicate or a record copy.', 'Precaution.5'],
}

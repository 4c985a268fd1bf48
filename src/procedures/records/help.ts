import type { HelpOn } from '../../kernel/help'
import type { RecordCommand } from './commands'

export const HELP: HelpOn<RecordCommand['type']> = {
  writeNote: [
    'Puts an unusual event, or anything else worth keeping, in the diary. A note holds and frees no section.',
    'Reading.31',
  ],
  reprint: ['Prints a paper again, marked as a duplicate or a record copy.', 'Precaution.5'],
  signForPapers: [
    'Keeps the Loco Pilot’s acknowledgement of the papers in hand, signed by finger. It shows on every later copy. No step waits for it.',
    'XVII.A.1.iii',
    'XVII.B.1.iii',
  ],
}

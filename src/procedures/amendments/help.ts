import type { HelpOn } from '../../kernel/help'
import type { AmendmentCommand } from './commands'

export const HELP: HelpOn<AmendmentCommand['type']> = {
  signForRules: [
    'An update has changed the rules that the checks and papers go by. Read what differs, and sign with your PIN. No other entry waits for this.',
    'SR2.03.3',
    'Reading.32',
  ],
  recordRules: 'signForRules',
}

import type { HelpOn } from '../../kernel/help'
import type { CommunicationCommand } from './commands'

export const HELP: HelpOn<CommunicationCommand['type']> = {
  declareFailure: [
    'Record this when no means of speaking to the siding works. No pilot is sent while another is out, and one in the siding waits for your written authority. Once all are back, One Pilot Only is worked.',
    'XVII.B.6.i',
    'XVII.B.6.ii',
    'XVII.B.6.iv',
  ],
  restoreCommunication: [
    'Record this when any one means of communication works again. The usual system then returns, but no section is freed.',
    'XVII.B.6.iv',
    'Reading.6',
  ],
}

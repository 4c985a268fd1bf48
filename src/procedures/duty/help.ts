import type { HelpOn } from '../../kernel/help'
import type { DutyCommand } from './commands'

export type DutyForm = 'signIn'

export const HELP: HelpOn<DutyCommand['type'] | DutyForm> = {
  openStation: [
    'Opens this station’s Pilot Movement Register and other books, with you on duty. Your PIN signs your entries, so keep it to yourself.',
    'XVII.I.2',
    'Precaution.1',
  ],
  signIn: [
    'Your PIN shows who is at the tablet. Any of the staff may read the books, but the working is entered only by the SM on duty.',
    'Precaution.1',
  ],
  declare: [
    'Before going off duty, you declare which sections are clear and which pilots are out. Check it against what you know, and sign. It is entered in red in the register and the diary.',
    'XVII.A.1.xi',
    'XVII.B.7',
  ],
  takeOver: [
    'The reliever reads the declaration and signs below it. Until then the outgoing SM is in charge.',
    'XVII.A.1.xii',
    'Reading.10',
  ],
  takeOverAlone: [
    'Only for when the outgoing SM cannot sign. You make the declaration yourself and give the reason, and it is marked irregular.',
    'Reading.10',
  ],
}

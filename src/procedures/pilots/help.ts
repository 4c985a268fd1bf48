import type { HelpOn } from '../../kernel/help'
import type { PilotCommand } from './commands'
import type { CopyRow } from './copy/row'
import type { SectionCommand } from './sections/commands'

export const HELP: HelpOn<(PilotCommand | SectionCommand | CopyRow)['type']> = {
  sendPilot: [
    'Sends a pilot into a section that the register shows clear. Name its in-charge, set the route, and give the crew the papers with your PN. The section is held from now until the pilot is reported clear of it.',
    'XVII.A.1.iii',
    'XVII.B.1.iii',
    'XVII.II.ii',
  ],
  permitMove: [
    'Lets a pilot come back, or go on, over a section that no other pilot holds. Your PN is the permission. While communication has failed, a written authority is carried to the Loco Pilot instead.',
    'XVII.B.4.ii',
    'XVII.III.ii',
    'XVII.B.6.iii',
  ],
  depart: [
    'Enters the time at which the pilot left. At the station, first take the Loco Pilot’s acknowledgement of the authority.',
    'XVII.I.2',
    'XVII.B.1.iii',
  ],
  arrive: [
    'Records the in-charge’s word that the pilot is complete and the line behind it clear, with a PN or a signature. If it is not complete, or the last vehicle differs, say so: the section then stays held.',
    'XVII.B.2.i',
    'XVII.A.1.ix',
    'XVII.B.4.vi',
  ],
  receivePilot: [
    'Admits a returning pilot. Set the route to a reception line, then take off the shunt signal or issue a pilot-in memo.',
    'XVII.A.1.viii',
    'XVII.B.4.v',
    'Precaution.4',
  ],
  cancelAuthority: [
    'For a pilot that has not left and will not. Take the paper back first; away from the station, get the in-charge’s PN that it is withdrawn.',
    'Reading.2',
  ],
  cancelUnused: [
    'A misrouted pilot still holds the section that it was given and never entered. The in-charge’s PN that the paper is withdrawn frees it.',
    'Reading.27',
  ],
  correctAdvice: [
    'The last vehicle that arrived is not the one advised. Correct the advice only if the in-charge confirms that it was wrong, and that no wagon is missing.',
    'Reading.1',
  ],
  reportLineExamined: [
    'Frees the section after a pilot arrived incomplete. Name the person who examined the line and reports it clear.',
    'Reading.1',
  ],
  beginShunting: [
    'Permits shunting beyond the siding’s stop board, with your PN. It is not permitted once a pilot has left for that siding.',
    'XVII.O.iv',
  ],
  endShunting: [
    'Records the in-charge’s PN that shunting is over and the section is clear. That frees the section.',
    'XVII.O.iv',
  ],
  recordMove: [
    'Records where a pilot really is, when it got there without an authority from this tablet. It gives no permission, and the pilot holds its sections like any other.',
    'Reading.14',
  ],
  copyRow: [
    'Brings the register up to date after working on paper. Copy each row as it was written, oldest first. A row with no arrival holds its section.',
    'XVII.I.2',
    'Reading.14',
  ],
  turnBack: [
    'For a pilot that left and came back to where it started. The in-charge reports that it stands complete there, with the line clear.',
    'Reading.2',
  ],
  reportFailed: [
    'Records where a pilot has failed. It keeps its section, and you can then send an assisting engine.',
    'Reading.12',
  ],
  sendAssistance: [
    'Sends an engine into a held section, to help the pilot there. Name who ordered it. Its caution order says where that pilot stands.',
    'Reading.12',
  ],
  relieveInCharge: [
    'Every pilot has an in-charge whom you name. Enter the new one, so that later reports and declarations have the right name.',
    'XVII.I.3',
  ],
  changeEngine: [
    'Records that another engine now works this pilot. Later rows and papers name it, and those already issued do not change.',
    'XVII.I.2',
  ],
  leaveEngine: [
    'Records an engine that stays in the siding. It still counts as a pilot there, so no section is freed.',
    'Reading.16',
  ],
  couplePilots: [
    'Makes two pilots one, once the in-charge reports them coupled. Give the last vehicle of the whole train, by which its arrival is checked.',
    'Reading.12',
    'Reading.16',
  ],
  noteSidingMemo: [
    'The siding’s memo says that its own engines have stopped shunting. Record when the in-charge gets it, and when it is handed back on leaving.',
    'XVII.O.iii',
  ],
  reissueCautionOrder: [
    'Gives a pilot that is out a fresh caution order, with the restrictions now in force. The old order is cancelled.',
    'XVII.B.1.ii',
    'Precaution.8',
  ],
  statePosition: [
    'Says what is on this section now, from the paper register and word from the siding. No permission is given over it until you have.',
    'Precaution.2',
  ],
  imposeRestriction: [
    'Puts a restriction on every caution order for this section. If a pilot is already out, the board reminds you to give it a fresh order.',
    'XVII.B.1.ii',
    'Precaution.8',
  ],
  liftRestriction: [
    'Takes a restriction off later caution orders. Name who ordered it lifted.',
    'XVII.B.1.ii',
  ],
}

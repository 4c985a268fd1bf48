import type { HelpOn } from '../../kernel/help'
import type { TripCommand } from './commands'

export const HELP: HelpOn<TripCommand['type']> = {
  takeTrip: [
    'Puts the SM’s authority on this device, which then leads you through the trip. Check the train, the engine and the PN against the paper.',
    'XVII.I.4',
    'Precaution.17',
  ],
  amendTrip: [
    'Corrects the line of a trip that you typed in, or adds a section to it. It gives no permission to move.',
    'Precaution.17',
  ],
  leave: [
    'Before you start, see that the points are set and secured, and that the Loco Pilot has the authority. Check the couplings and the air to the last vehicle.',
    'XVII.I.4',
    'XVII.I.6',
  ],
  reach: [
    'On arriving, look at the last vehicle yourself and make sure that nothing is left on the line. If the train is not complete, say so: the section then stays held.',
    'XVII.I.7',
    'XVII.I.5',
  ],
  reportArrival: [
    'Tell the SM, with your PN, that the pilot is complete and the line is clear. Record it once the SM has it.',
    'XVII.B.2.i',
    'XVII.B.4.vii',
  ],
  noteLineExamined: [
    'After an incomplete arrival, name the person who examined the line and found it clear. The SM needs that report to free the section.',
    'Reading.1',
  ],
  giveUpMove: [
    'For a move that is given up. Take the authority back, and tell the SM with your PN that the pilot stands complete where it started.',
    'Reading.2',
  ],
  noteEngine: [
    'Puts the new engine’s number on the next authority that you write. Tell the SM too.',
    'XVII.B.4.iii',
  ],
  noteSecuring: [
    'Records wagons or an engine that you leave standing. Answer “secured” only if you know that they are.',
    'XVII.I.5',
    'Precaution.26',
  ],
  closeTrip: [
    'Ends the trip on this device only, and frees no section. Tell the SM where the pilot is.',
    'Precaution.18',
  ],
  askToMove: [
    'Give the load and the last vehicle, and ask permission for the next section. Do not move until you have it.',
    'XVII.B.4.i',
    'XVII.III.ii',
  ],
  enterPermission: [
    'Enter the permission as it is read out to you. Where you write the authority, it carries the SM’s PN and the last pilot’s movement.',
    'XVII.B.4.ii',
    'XVII.B.4.iii',
  ],
  rewriteAuthority: [
    'Replaces an authority that is wrong or spoilt. Take the old paper back first. The new one has a new number, and the same PN.',
    'Reading.2',
    'Precaution.7',
  ],
  agreeToCancel: [
    'The SM wants to cancel a permission that you have not entered. Give your PN only if the pilot has not moved, and holds no paper for it.',
    'Reading.2',
  ],
  enterShuntingPn: [
    'Shunting beyond the stop board needs the SM’s permission. Enter the SM’s PN before you pass the board.',
    'XVII.O.iv',
  ],
  reportShuntingOver: [
    'Once everything is back inside the stop board, tell the SM with your PN that the section is clear.',
    'XVII.O.iv',
  ],
  takeWrittenAuthority: [
    'While communication has failed, the pilot leaves the siding only on the SM’s written authority. Record this once that paper is in hand.',
    'XVII.B.6.ii',
    'XVII.B.6.iii',
  ],
  noteMemo: [
    'Get the siding’s memo that its own engines have stopped shunting before you enter. Keep it, and hand it back only on leaving.',
    'XVII.O.iii',
  ],
  forgetStation: [
    'This device refuses codes from any tablet but the one that it knows for a station. Forget that key only when the SM tells you that the tablet has changed.',
    'Precaution.17',
  ],
  dropAsking: 'askToMove',
  noteNoCommunication: 'takeWrittenAuthority',
  noteInTouch: 'takeWrittenAuthority',
}

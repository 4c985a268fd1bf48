import type { HelpOn } from '../../kernel/help'
import type { VisitorCommand } from './commands'
import type { YardDutyCommand } from './handover'

export const HELP: HelpOn<(VisitorCommand | YardDutyCommand)['type']> = {
  admitPilot: [
    'You permit the SM to send a pilot to your siding, by exchanging PNs. First make sure that the section is clear, and that pilots in the yard stand inside the fouling marks.',
    'XVII.II.ii',
    'XVII.II.iii',
  ],
  dispatchPilot: [
    'Get the SM’s permission for a pilot to leave, with the section clear and PNs exchanged. Only then write the Loco Pilot’s authority.',
    'XVII.II.iv',
    'XVII.II.iii',
  ],
  recordInYard: [
    'Enters the pilot’s arrival in your register. The section is free again only if the pilot is complete and has left nothing on the line.',
    'XVII.II.i',
    'XVII.I.7',
  ],
  recordIncomplete: [
    'Records that the pilot has not arrived complete. The section stays held until a named person reports the line examined and clear.',
    'XVII.I.7',
    'Reading.1',
  ],
  recordLineClear: [
    'Frees the section after a pilot arrived incomplete. Name the person who examined the line and reports it clear.',
    'Reading.1',
  ],
  cancelWithSm: [
    'Ends a permission that will not be used, once you and the SM agree that it is withdrawn. Its PNs stay spent.',
    'Reading.2',
  ],
  recordLeftUnasked: [
    'For a pilot that left without your authority, as on the SM’s written authority during a failure. It holds the section until it is reported in.',
    'XVII.B.6.ii',
    'Reading.14',
  ],
  findInYard: [
    'Adds a pilot that stands in your yard and is not in your register. You can then ask the SM for it to leave.',
    'XVII.II.i',
  ],
  declareAtSiding: [
    'Before going off duty, read the declaration of the section and the pilots in your yard, and sign it.',
    'Reading.24',
  ],
  takeOverAtSiding: [
    'The reliever reads the declaration and signs to take charge. If the outgoing in-charge cannot sign, the reliever gives the reason.',
    'Reading.24',
  ],
  recordAtFarEnd: 'recordInYard',
  recordLeftFarEnd: 'admitPilot',
  recordLeftSiding: 'dispatchPilot',
}

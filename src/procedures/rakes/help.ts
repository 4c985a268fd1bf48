import type { HelpOn } from '../../kernel/help'
import type { RakeCommand } from './commands'

export const HELP: HelpOn<RakeCommand['type']> = {
  enterRake: [
    'Starts a rake’s record, for its times and its free time. It then goes with any pilot whose train or load names it.',
    'Reading.30',
  ],
  locateRake: [
    'Says where a rake is, when no pilot’s entry has shown it. Go by what you are told, and do not guess.',
    'Reading.30',
  ],
  timeRake: [
    'Enters one of the rake’s times, as you were told it. The hours in the siding are worked out from these.',
    'Reading.30',
  ],
  releaseRake: [
    'Records when the siding released the rake, which stops its free-time clock. Say what it comes out as.',
    'Reading.30',
  ],
  changeRake: ['Changes the rake’s name or wagons from now on. Its times stay as they are.', 'Reading.30'],
  splitRake: ['Gives wagons that are taken off a rake, sick or not, a record of their own.', 'Reading.30'],
  joinRakes: ['Makes one rake of two that stand at the same place.', 'Reading.30'],
  seeRakeOff: [
    'Records that the rake has left the station, and takes it off the board. First enter any of its times that you know.',
    'Reading.30',
  ],
  confirmRakeTaken: 'locateRake',
}

import type { HelpOn } from '../../kernel/help'
import type { SetupCommand } from './commands'

export type SetupForm = 'setUpSection' | 'setUpBlockSection' | 'setUpStaff' | 'setUpPacks'

export const HELP: HelpOn<SetupCommand['type'] | SetupForm> = {
  changeSetup: [
    'Changes the set-up that the checks and papers go by. Where the SWR prescribes a value, copy it from there. Changing such a value needs the Sr.DOM’s order or the SWR correction.',
    'Precaution.23',
  ],
  setUpSection: [
    'Describes one section of a siding line, as the SWR gives it. Its system decides which authority is written, and its speed and cautions go on every caution order.',
    'XVII.III.i',
    'XVII.III.ii',
    'Precaution.23',
  ],
  setUpBlockSection: [
    'Describes the main line to one next station, as the SWR gives it. The main-line procedures take its lines, kilometres and gates from here.',
    'Reading.29',
    'Precaution.23',
  ],
  setUpStaff: [
    'Lists a person, with the roles that decide what they may do here. Use the full name, since it stands for their signature.',
    'Precaution.1',
    'Precaution.24',
  ],
  setUpPacks: [
    'Chooses whose Subsidiary Rules each procedure follows. If your railway’s rule is not here and differs, switch that procedure off.',
    'Precaution.15',
  ],
  setPin: [
    'Changes a PIN, or replaces one that is forgotten. One set without the old PIN is marked irregular.',
    'Precaution.1',
    'Precaution.24',
  ],
}

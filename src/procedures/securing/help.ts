import type { HelpOn } from '../../kernel/help'
import type { SecuringCommand } from './commands'

export const HELP: HelpOn<SecuringCommand['type']> = {
  answerSecuring: [
    'Vehicles are secured before the engine comes off. Record who says that these are; “not confirmed” stays on the board until someone does.',
    'XVII.I.5',
    'Precaution.26',
  ],
  reportVehiclesLeft: [
    'Records wagons or an engine left standing that the board has not asked about. Say who answers for their being secured.',
    'XVII.I.5',
    'Precaution.26',
  ],
}

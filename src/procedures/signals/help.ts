import { citesOf, type HelpOn } from '../../kernel/help'
import type { SignalCommand } from './commands'
import { SIGNAL_PACKS } from './pack'

const cited = citesOf(SIGNAL_PACKS)

export const HELP: HelpOn<SignalCommand['type']> = {
  putSignalBack: [
    'Records a signal put back to ON for a train. Leave its route as it is until the train is at a stand and the Loco Pilot has acknowledged, unless altering it will avert an accident.',
    cited('approaching'),
    cited('acknowledgement'),
  ],
  explainAverting: [
    'The route was altered at once, to avert an accident. Now record what the danger was. The Loco Pilot must still be told.',
    cited('approaching'),
    cited('acknowledgement'),
  ],
  takeSignalOffAgain: [
    'Closes the matter when the same train gets its signal again, with the route never altered.',
    cited('acknowledgement'),
  ],
  avertAtOnce: 'explainAverting',
  avertAccident: 'explainAverting',
  reportAtAStand: 'putSignalBack',
  adviseLocoPilot: 'putSignalBack',
  recordAcknowledgement: 'putSignalBack',
  withdrawAuthority: 'putSignalBack',
  alterRoute: 'putSignalBack',
}

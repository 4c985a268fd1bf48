import type { HelpOn } from '../../kernel/help'
import type { PartyCommand } from './commands'

export const HELP: HelpOn<PartyCommand['type']> = {
  listParty: [
    'List each patrol or work party that you know to be on the line. Before a train pushes back, you are asked whether each has been warned.',
    'Precaution.10',
  ],
  unlistParty: 'listParty',
}

import { citesOf, type HelpOn } from '../../kernel/help'
import type { LoadCommand } from './commands'
import { STABLING_PACKS } from './pack'

const cited = citesOf(STABLING_PACKS)

export const HELP: HelpOn<LoadCommand['type']> = {
  stableLoad: [
    'Enters a load left standing at the station, with each check that secures it. If they are not all made, answer “not confirmed”, and it stays on the board.',
    cited('load'),
    'Precaution.26',
  ],
  checkLoad: [
    'Records a fresh check of how the load is secured, and who made it.',
    cited('load'),
    'Precaution.26',
  ],
  adviseControlOfLoad: [
    'Records that you told the Section Controller of the stabled load, with a PN.',
    cited('load'),
    'Precaution.26',
  ],
  signForLoad: [
    'The Loco Pilot and the Guard each sign the stabled load register. Take the signature here, or record that it is on paper.',
    cited('signatures'),
    'Precaution.26',
  ],
  releaseLoad: [
    'Takes a load off the board when a named person reports it gone. That does not show that its line is free.',
    'Precaution.26',
  ],
  noteLoadRemark: 'stableLoad',
}

import sidings from '../../rules/scr-sidings.json'
import { withFigures } from './figures'
import { sidingsPackSchema, type SidingsPack } from './schema'

/** Apart from the other packs, because the board needs this one alone. */
export const SIDINGS: SidingsPack = sidingsPackSchema.parse(withFigures(sidings))

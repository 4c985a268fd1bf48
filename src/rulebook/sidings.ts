import sidings from '../../rules/scr-sidings.json'
import { readPack } from './read-pack'
import { sidingsPackSchema, type SidingsPack } from './schema'

/** Apart from the other packs, because the board needs this one alone. */
export const SIDINGS: SidingsPack = readPack(sidingsPackSchema, sidings)

import sidings from '../../rules/scr-sidings.json'
import { readPack } from './read-pack'
import { sidingsPackSchema, type SidingsPack } from './schema'

let pack: SidingsPack | undefined

/** Apart from the other packs, and read when it is first wanted: it loads with the board, which seldom needs it. */
export const sidingsPack = (): SidingsPack => (pack ??= readPack(sidingsPackSchema, sidings))

import amendments from '../../rules/scr-amendments.json'
import privateNumbers from '../../rules/scr-private-numbers.json'
import ours from '../../rules/station-desk.json'
import type { PackChoice } from './packs'
import { readPack } from './read-pack'
import { clausePackSchema, type ClausePack } from './schema'
import { sidingsPack } from './sidings'

export function allPacks(choices: readonly PackChoice[]): ClausePack[] {
  const followedByAll = [privateNumbers, amendments, ours].map((file) => readPack(clausePackSchema, file))
  return [sidingsPack(), ...choices.flatMap(({ packs }) => packs), ...followedByAll]
}

import type { Command } from '../../src/kernel/registry'
import { PACKS } from '../../src/procedures'
import type { ClausePack } from '../../src/rulebook/schema'

/** The app's packs as another version has them: the text of one, with each piece replaced. */
export const amended = (id: string, pieces: Record<string, string>, packs = PACKS): ClausePack[] =>
  packs.map((pack) => {
    if (pack.id !== id) return pack
    const text = Object.entries(pieces).reduce((json, [was, now]) => {
      if (!json.includes(was)) throw new Error(`${id} does not have ${was}`)
      return json.replace(was, now)
    }, JSON.stringify(pack))
    return JSON.parse(text) as ClausePack
  })

export const SLOWER = amended('scr-sidings', {
  '"pushingSpeedKmph":15': '"pushingSpeedKmph":10',
  'more than 15': 'more than 10',
  'Slip 9 of 28.04.2023': 'Slip 99 (invented)',
})

export const update = (packs: readonly ClausePack[]): Command => ({ type: 'recordRules', packs })

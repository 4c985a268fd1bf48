import type { Command, Paper } from '../../src/kernel/registry'
import { inEnglish } from '../../src/messages/phrase'
import type { Request } from '../../src/procedures/push-back/request'
import type { RunningLine } from '../../src/station/block-section'
import { EMPTY_SETUP, type Setup } from '../../src/station/setup'
import * as given from './main-line'
import { TestStation } from './station'

export const EAST: RunningLine = { blockSectionId: 'east', line: 'up' }
export const WEST: RunningLine = { blockSectionId: 'west', line: null }
export const CITY: RunningLine = { blockSectionId: 'city', line: 'up' }
export const HILL: RunningLine = { blockSectionId: 'hill', line: 'up' }

function junctionSetup(track = 'ncr-track'): Pick<Setup, 'packs' | 'blockSections'> {
  const gates = ['LC 12', 'LC 14'].map((name) => ({ name, km: '' }))
  return {
    packs: { ...EMPTY_SETUP.packs, track },
    blockSections: [
      given.blockSection('east', {
        neighbour: 'Eastpur',
        lines: 'double',
        stationKm: 240,
        neighbourKm: 255,
        gates,
      }),
      given.blockSection('west', { neighbour: 'Westpet', stationKm: 240, neighbourKm: 225 }),
      given.blockSection('city', { neighbour: 'Citynagar', lines: 'double', system: 'automatic' }),
      given.blockSection('hill', { neighbour: 'Hillgarh', lines: 'double', system: 'ibs' }),
    ],
  }
}

/** A station with a block section of each kind, and no sidings. */
export class Junction extends TestStation {
  constructor(track?: string) {
    super([], junctionSetup(track))
  }

  paper<Kind extends Paper['kind']>(command: Command, kind: Kind) {
    const { fact } = this.must(command)
    const paper =
      'papers' in fact && fact.papers.find((one): one is Extract<Paper, { kind: Kind }> => one.kind === kind)
    if (!paper) throw new Error(`${command.type} gave no ${kind}`)
    return paper
  }

  /** A push-back with its gates closed and its parties answered for. */
  ready(on: RunningLine, request: Partial<Request> = {}, warned = true) {
    const id = this.must(given.ask(on, request)).number
    for (const command of [
      ...given.closeGates(this.position, id),
      ...given.answerForParties(this.position, id, warned),
    ])
      this.must(command)
    return id
  }

  permitted(on: RunningLine, request: Partial<Request> = {}, warned = true) {
    const id = this.ready(on, request, warned)
    return { id, ...this.paper(given.permit(id), 'push-back-order') }
  }

  report(on: RunningLine, km: string | null) {
    const id = this.must({ type: 'reportTrack', on }).number
    if (km) this.must(given.locate(id, km))
    return id
  }

  get lastLine() {
    const line = this.books.diary.at(-1)
    return { ...line, text: line ? inEnglish(line.text) : '' }
  }
}

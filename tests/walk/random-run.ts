import { chained } from '../../src/journal/format/entry'
import { NO_PREVIOUS } from '../../src/journal/format/row'
import type { Position } from '../../src/kernel/position'
import type { Recorded } from '../../src/kernel/registry'
import { apply, bookLinesFor, POSITION_FORMAT } from '../../src/procedures'
import { STATION } from '../../src/station/lines'
import { EMPTY_SETUP, type Section } from '../../src/station/setup'
import { MINUTE_MS } from '../../src/station/time'
import { blockSection } from '../support/main-line'
import { section, TestStation } from '../support/station'
import { Chance } from './chance'
import { DECKS, OFFERS, witnessFor } from './every-command'
import { canAllComeHome } from './homeward'
import { witness, type Came } from './witness'

const MOST_TRIED = 8

/** A tree of two to six sections, of any systems. */
function layoutBy(chance: Chance) {
  const sections: Section[] = []
  for (let count = 2 + chance.below(5); sections.length < count;)
    sections.push(
      section(`s${sections.length}`, {
        from: chance.oneIn(4) ? STATION : (sections[sections.length - 1 - chance.below(2)]?.id ?? STATION),
        system: chance.of('one-pilot', 'one-pilot', 'multiple', 'multiple', 'multiple', 'in-charge', 'block'),
        pushing: chance.of('no', 'no', 'no-reversal', 'authorised'),
        speedKmph: chance.of(10, 25, 40),
        isolated: chance.oneIn(2),
      }),
    )
  return sections.map((one): Section =>
    sections.some(({ from }) => from === one.id) && chance.oneIn(2) ? { ...one, end: 'stop-board' } : one,
  )
}

export function stationBy(chance: Chance) {
  const ends = { stationKm: 240, neighbourKm: 255 }
  return new TestStation(layoutBy(chance), {
    packs: { ...EMPTY_SETUP.packs, track: chance.of('ncr-track', 'ncr-track', 'scr-track') },
    blockSections: [
      blockSection('east', {
        ...ends,
        system: chance.of('absolute', 'automatic'),
        gates: chance.oneIn(2) ? [{ name: 'LC 12', km: '' }] : [],
      }),
    ],
  })
}

/** Whatever is recorded must go into the books, and be read back from storage. */
function store(before: Position, entries: Recorded[]) {
  entries.reduce((position, entry) => {
    const after = apply(position, { ...chained(entry, NO_PREVIOUS).entry, past: entry.past })
    bookLinesFor(position, entry, after)
    return POSITION_FORMAT.schema.parse(after)
  }, before)
}

/** Works one invented station at random, and stops at the first fault. `taken` gathers the commands that took effect. */
function randomRun(seed: number, steps: number, taken: Map<string, number>) {
  const chance = new Chance(seed)
  const station = stationBy(chance)
  const deck = seed % 3 === 0 ? DECKS.mainLine : seed % 10 === 1 ? DECKS.wagons : DECKS.sidings
  const count = (type: string) => taken.set(type, (taken.get(type) ?? 0) + 1)
  count('openStation')
  const story: string[] = []
  let came: Came = {}

  while (story.length < steps) {
    const { position: before, now } = station
    const type =
      before.custody.retiredAt === null ? (deck[chance.below(deck.length)] ?? 'writeNote') : 'takeUpBackup'
    for (const command of chance
      .shuffled(OFFERS[type]({ position: before, entries: station.entries, now, chance }))
      .slice(0, MOST_TRIED)) {
      station.now = now
      const { entries, refusals } = station.give(command, witnessFor(before, command))
      if (entries.length === 0) continue
      if (refusals.length === 0) count(command.type)
      story.push(JSON.stringify(command))
      store(before, entries)
      const { position: after } = station
      const seen = witness(before, came, command, entries, after)
      came = seen.came
      const stranded = !canAllComeHome(after, station.now + MINUTE_MS)
      const fault = seen.fault ?? (stranded ? `after ${command.type}, a pilot cannot come home` : null)
      if (fault) return { seed, fault, sections: after.setup.sections, pilots: after.pilots, story }
      break
    }
  }
  return null
}

export function randomRuns(firstSeed: number, runs: number, steps: number, taken: Map<string, number>) {
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const found = randomRun(seed, steps, taken)
    if (found) return found
  }
  return null
}

const SHORT = { runs: 45, mostRuns: 150, steps: 120 }

/** A new command deals every seed differently, so it goes on while some kind has yet to take effect. */
export function shortRun(taken = new Map<string, number>()) {
  let found = randomRuns(1, SHORT.runs, SHORT.steps, taken)
  const isWanting = () => Object.keys(OFFERS).some((type) => !taken.has(type))
  for (let seed = SHORT.runs + 1; !found && seed <= SHORT.mostRuns && isWanting(); seed++)
    found = randomRuns(seed, 1, SHORT.steps, taken)
  return found
}

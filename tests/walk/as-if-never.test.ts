import { describe, expect, it } from 'vitest'
import type { Command } from '../../src/kernel/registry'
import { PROCEDURES } from '../../src/procedures'
import { STATION } from '../../src/station/lines'
import { freshPn, send } from '../support/commands'
import { admit } from '../support/device'
import {
  askFor,
  codeOf,
  dispatch,
  LEAVE,
  permission,
  POSTING,
  REACH,
  report,
  TestDevice,
} from '../support/device'
import { TestBooks } from '../support/station'
import { Yard } from '../support/yard'
import { slipsIn, standing, type Deal } from './as-if-never'
import { Chance } from './chance'
import { DECKS, OFFERS, type StationCommand } from './every-command'
import { stationBy } from './random-run'

const atStation =
  (deck: StationCommand[]): Deal =>
  ({ position, entries, now }, chance) => {
    const type = deck[chance.below(deck.length)] ?? 'writeNote'
    // What is signed says what was then believed.
    if (['retireTablet', 'compareRecord', 'declare', 'takeOverAlone', 'recordDamage'].includes(type))
      return []
    return chance.shuffled(OFFERS[type]({ position, entries, now, chance }))
  }

function codeFor(to: string) {
  const yard = new Yard()
  return codeOf(yard.must(send('P1', to)))
}
const CODES = ['coal', 'cement', 'mine-1'].map(codeFor)

const onPhone: Deal = ({ position: { working } }, chance) =>
  chance.shuffled<Command>([
    ...CODES.map((code) => ({ type: 'takeTrip', source: code }) as const),
    LEAVE,
    { ...REACH, complete: !chance.oneIn(6) },
    report(),
    askFor(chance.of(STATION, STATION, 'mine-2')),
    permission(),
    ...(chance.oneIn(3)
      ? chance
          .shuffled<Command>([
            { type: 'noteEngine', engine: '40404' },
            { type: 'noteNoCommunication' },
            { type: 'noteInTouch' },
            { type: 'dropAsking' },
            { type: 'enterShuntingPn', pn: freshPn() },
            { type: 'reportShuntingOver', pn: freshPn(), means: 'vhf', sectionClear: true },
            { type: 'writeNote', text: `At ${working?.at}` },
          ])
          .slice(0, 2)
      : []),
  ])

const atYard: Deal = ({ position: { yard, entries } }, chance) =>
  chance.shuffled<Command>([
    admit(`T${entries}`, String(30_000 + entries)),
    ...yard.visitors.flatMap(({ id: visitorId }): Command[] => [
      dispatch(visitorId),
      { type: 'recordLeftSiding', visitorId },
      { type: 'recordLeftFarEnd', visitorId },
      { type: 'recordInYard', visitorId, complete: true, confirmedBy: 'P. Sample' },
      { type: 'recordAtFarEnd', visitorId, complete: true, confirmedBy: 'A. Example' },
      { type: 'recordIncomplete', visitorId, confirmedBy: 'P. Sample', note: 'Two wagons' },
      { type: 'recordLineClear', visitorId, examinedBy: 'E. Example', lineClear: true },
    ]),
  ])

const RUNS = Number(process.env.SLIP_RUNS ?? 3)

describe('a history with a slip that is put right is the history without the slip', () => {
  it.each<[string, (chance: Chance) => TestBooks, Deal, string[]]>([
    ['in the sidings', stationBy, atStation(DECKS.sidings), ['pilots', 'communication']],
    [
      'on the main line',
      stationBy,
      atStation(DECKS.mainLine),
      ['pushBack', 'signals', 'track', 'parties', 'records', 'privateNumbers', 'speeds'],
    ],
    [
      'in the desk’s other books',
      stationBy,
      atStation(['passPn', 'openOrder', 'closeOrder', 'receiveCautionMessage', 'cancelCautionMessage']),
      ['privateNumbers', 'orders', 'cautions'],
    ],
    ['among the wagons', stationBy, atStation(DECKS.wagons), ['rakes', 'securing', 'stabledLoads']],
    ['on the pilot in-charge’s phone', () => new TestDevice('B. Example'), onPhone, ['trip']],
    [
      'on the operating in-charge’s device',
      () => new TestDevice('O. Example', POSTING),
      atYard,
      ['operatingInCharge'],
    ],
  ])(
    '[Precaution.7] %s',
    (_, open, deal, procedures) => {
      const met = new Set<string>()
      const wanted = procedures.map((name) => `struck ${name}`)
      // A new command deals every seed differently, so a few more are tried for a procedure not yet reached.
      const goesOn = (seed: number) => seed <= RUNS + (wanted.every((one) => met.has(one)) ? 0 : 10)
      for (let seed = 1; goesOn(seed); seed++) {
        const chance = new Chance(seed)
        for (const { slipped, clean, what, command } of slipsIn(open(chance), deal, chance, 70)) {
          expect(standing(slipped), `seed ${seed}, ${what.join()}: ${JSON.stringify(command)}`).toEqual(
            standing(clean),
          )
          for (const [how, type = ''] of what.map((one) => one.split(' ')))
            for (const [name, { books }] of Object.entries(PROCEDURES))
              if (type in books) met.add(`${how} ${name}`)
        }
      }
      expect([...met]).toEqual(expect.arrayContaining(wanted))
      expect([...met].filter((one) => one.startsWith('corrected'))).not.toEqual([])
    },
    600_000,
  )
})

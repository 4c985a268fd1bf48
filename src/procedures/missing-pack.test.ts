import { describe, expect, it } from 'vitest'
import { EAST, Junction } from '../../tests/support/junction'
import * as given from '../../tests/support/main-line'
import type { Outcome } from '../kernel/decide'
import { inEnglish } from '../messages/phrase'
import { everyone } from '.'

/** As after restoring a backup from a later version, which has packs that this one lacks. */
function following(junction: Junction, procedure: string) {
  const { setup } = junction.position
  junction.position = {
    ...junction.position,
    setup: { ...setup, packs: { ...setup.packs, [procedure]: 'nr-2030' } },
  }
  return junction
}

const why = ({ refusals }: Outcome) => refusals.map(({ reason }) => inEnglish(reason))
const MISSING = expect.stringMatching(
  /is switched off, because this app does not have the rule pack “nr-2030”/,
) as unknown

describe('a rule pack that the app does not have', () => {
  it.each([
    ['pushBack', given.ask(EAST)],
    ['signals', { type: 'avertAtOnce' }],
    ['track', { type: 'reportTrack', on: EAST }],
    [
      'speeds',
      {
        type: 'issueSpeedCaution',
        situationId: '',
        answers: {},
        instructedKmph: null,
        train: '',
        engine: '',
        place: '',
      },
    ],
  ] as const)('switches %s off, and says so', (procedure, command) => {
    expect(why(following(new Junction(), procedure).give(command))).toEqual([MISSING])
  })

  it('keeps an open report in the declaration and barring its line, until another pack is chosen', () => {
    const junction = new Junction()
    const { setup } = junction.position
    junction.must({ type: 'reportTrack', on: EAST })
    following(junction, 'track')
    expect(everyone.openMatters(junction.position)).toEqual([
      expect.stringContaining('without the rule pack'),
    ])
    expect(why(junction.give(given.permit(junction.ready(EAST))))).toContainEqual(MISSING)
    junction.must({ type: 'changeSetup', setup })
    expect(junction.position.trackReports).toHaveLength(1)
  })
})

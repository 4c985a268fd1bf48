import { expect, it } from 'vitest'
import { everyone, helpOn, PACKS, PROCEDURES } from '.'
import type { HelpTopic } from '../kernel/help'
import { inEnglish } from '../messages/phrase'
import { isPassedOver, packOf } from '../rulebook/packs'
import { EMPTY_SETUP, type Setup } from '../station/setup'

const TOPICS = Object.values(PROCEDURES).flatMap(({ help }) => Object.keys(help) as HelpTopic[])
const following = (packs: Setup['packs']): Setup => ({
  ...EMPTY_SETUP,
  packs: { ...EMPTY_SETUP.packs, ...packs },
})

it('has each topic once, in one to three sentences with no figure', () => {
  expect([...new Set(TOPICS)]).toEqual(TOPICS)
  for (const topic of TOPICS)
    expect(inEnglish(helpOn(topic, EMPTY_SETUP).text).replaceAll('Sr.DOM', 'SrDOM'), topic).toMatch(
      /^([^.\d]+\.){1,3}$/,
    )
})

it('cites only clauses of the packs that the station follows, and always one', () => {
  const setups = everyone.packChoices.flatMap(({ procedure, packs }) =>
    packs.map(({ id }) => following({ [procedure]: id })),
  )
  const uncited = new Set<string>()
  for (const setup of setups)
    for (const topic of TOPICS) {
      const { clauses } = helpOn(topic, setup)
      if (clauses.length === 0) uncited.add(`${topic} under ${setup.packs.track}`)
      for (const clause of clauses) {
        const pack = packOf(PACKS, clause)
        expect(pack && !isPassedOver(setup, everyone.packChoices, pack), `${topic}: ${clause}`).toBe(true)
      }
    }
  // South Central's rule has no such steps, so their forms never open under it.
  expect([...uncited]).toEqual([
    'confirmTrainsStopped under scr-track',
    'restartReportingTrain under scr-track',
  ])
})

it('follows the railway, and does without a pack that is switched off', () => {
  expect(helpOn('reportTrack', following({ track: 'ncr-track' })).clauses).toEqual(['SR6.07/1.a'])
  expect(helpOn('reportTrack', following({ track: 'scr-track' })).clauses).toEqual(['SR6.07.1.a'])
  expect(helpOn('checkLoad', following({ stabling: null })).clauses).toEqual(['Precaution.26'])
})

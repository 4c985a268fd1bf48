import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { pushing, send } from '../../../tests/support/commands'
import { section } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import { readSetupFile, writeSetupFile } from '../../exchange/setup-file'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { notGivenOn } from '../../station/not-given'
import { DETAILS, type Detail, type Section } from '../../station/setup'
import { everyone } from '..'
import { setupInWords } from './differences'

const BARE = section('coal', { system: 'one-pilot', means: [], isolated: false, notGiven: [...DETAILS] })
const LC_7 = { name: 'LC 7', km: '1.200', manned: false }

const change = ({ position: { setup } }: Yard, changes: Partial<Section>): Command => ({
  type: 'changeSetup',
  setup: { ...setup, sections: setup.sections.map((one) => ({ ...one, ...changes })) },
})
const allBut = (given: Detail) => DETAILS.filter((detail) => detail !== given)
const untoldIn = (yard: Yard) => yard.papers('caution-order')[0]?.stages.map(({ notGiven }) => notGiven)

describe('a detail that is not given', () => {
  it.each<[Detail, Partial<Section>, Partial<Section>]>([
    ['meansProvided', { means: ['vhf'] }, { means: ['cug'] }],
    ['crossings', { crossings: [LC_7] }, { crossings: [] }],
    ['crossings', {}, { crossings: [LC_7] }],
    ['cautions', { cautions: [{ km: '0/4-6', speedKmph: 10, reason: 'Gradient' }] }, { cautions: [] }],
    ['kilometres', {}, { kilometres: 'falling' }],
    ['pushing', { pushing: 'authorised', pushingInstructions: 'Keep air' }, { pushingInstructions: '' }],
    ['isolated', {}, { isolated: true }],
    ['ownEngines', { ownEngines: true }, { ownEngines: false }],
  ])('[Precaution.23] is filled in without an order, but only once: %s %j', (detail, first, second) => {
    const yard = new Yard([BARE])
    yard.must(change(yard, { ...first, notGiven: allBut(detail) }))
    expect(yard.lastDiaryLine.text).toContain('was not given, now')
    expect(yard.lastDiaryLine).not.toHaveProperty('changesRules')
    expect(yard.position.setupChanges.listed.join()).toContain('was not given, now')
    expect(yard.refuses(change(yard, second))).toEqual(['Precaution.23'])
  })

  it('[Precaution.23] lets nothing else be changed, and no answer be taken back, without an order', () => {
    const yard = new Yard([BARE])
    expect(yard.refuses(change(yard, { speedKmph: 40, notGiven: [] }))).toEqual(['Precaution.23'])
    yard.must(change(yard, { notGiven: [] }))
    for (const detail of DETAILS)
      expect(yard.refuses(change(yard, { notGiven: [detail] }))).toEqual(['Precaution.23'])
  })

  it('is on the caution order each way, and sends the in-charge’s device to that paper', () => {
    const yard = new Yard([BARE])
    expect(yard.must(send('P1', 'coal')).fact).toMatchObject({ trip: { sections: [{ cautions: null }] } })
    expect(untoldIn(yard)).toEqual([
      ['crossings', 'cautions', 'ownEngines'],
      ['crossings', 'cautions'],
    ])
    yard.must(change(yard, { crossings: [LC_7], notGiven: allBut('crossings') }))
    expect(yard.position.pilots).toMatchObject([{ cautionOutdated: true }])
  })

  it('is off the papers once it is given, even as none', () => {
    const yard = new Yard([BARE])
    yard.must(change(yard, { notGiven: ['isolated', 'kilometres', 'pushing'] }))
    expect(yard.must(send('P1', 'coal')).fact).toMatchObject({ trip: { sections: [{ cautions: [] }] } })
    expect(untoldIn(yard)).toEqual([undefined, undefined])
  })

  it('permits no pushing, and says so where an order does', () => {
    const yard = new Yard([{ ...BARE, notGiven: ['pushing'] }])
    expect(yard.refuses(send('P1', 'coal', { pushing: pushing() }))).toContain('XVII.I.10')
    yard.must(send('P1', 'coal', { pushing: pushing({ exceptionalOrder: 'T/14' }) }))
    expect(untoldIn(yard)).toEqual([['pushing'], undefined])
  })

  it('is not shown to an inquiry as “no”', () => {
    const [, coal] = setupInWords(new Yard([BARE]).position.setup, everyone)
    const values = coal?.values.map(
      ([label, value]) => `${inEnglish(label)}: ${value.map((one) => inEnglish(one)).join()}`,
    )
    expect(values).toEqual(expect.arrayContaining(['Level crossings: not given', 'Isolation: not given']))
  })

  it('stays so through a set-up file, unless a value was written in beside it', () => {
    const text = readFileSync('tests/fixtures/format-1/setup-not-given.json', 'utf8')
    function blanksIn(file: string) {
      const read = readSetupFile('setup.json', Buffer.from(file), everyone.packChoices)
      return 'setup' in read ? read.setup.sections.flatMap(notGivenOn) : read.problem
    }
    expect(blanksIn(text)).toEqual(DETAILS)
    expect(blanksIn(writeSetupFile(new Yard([BARE]).position.setup))).toEqual(DETAILS)
    expect(blanksIn(text.replace('"isolated": false', '"isolated": true'))).toEqual(allBut('isolated'))
  })
})

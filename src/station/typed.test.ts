import { describe, expect, it } from 'vitest'
import { say } from '../messages/phrase'
import { readKilometre, stretchOf } from './kilometre'
import { pnInWords, readPn } from './private-number'
import { dateAndTimeOf } from './time'
import { readName, readSpeed } from './typed'
import { readDay, readTime, readTimeHeard } from './typed-time'
import { LIGHT_ENGINE, readEngine, readVehicle, readWagons } from './vehicles'

const india = (text: string) => Date.parse(`${text}+05:30`)

describe('time', () => {
  it('counts part of a minute as a whole one, into the next date', () => {
    const written = ['2026-12-21T10:41:00', '2026-12-21T10:41:05', '2026-12-31T23:59:30']
      .map(india)
      .map(dateAndTimeOf)
    expect(written).toEqual(['21.12.2026 10:41', '21.12.2026 10:42', '01.01.2027 00:00'])
  })

  it.each(['2135', '21.35', '21:35', ' 21 35 ', '२१३५', '౨౧:౩౫', '2135 hrs'])('reads %s', (text) => {
    expect(readTime(india('2026-12-21T22:00'))(text)).toEqual({ value: india('2026-12-21T21:35') })
  })

  it('takes a time still to come as yesterday’s, and says so', () => {
    expect(readTime(india('2026-12-21T00:05'))('2358')).toMatchObject({
      value: india('2026-12-20T23:58'),
      warning: { key: 'typed.yesterday' },
    })
    expect(readTime(india('2026-12-21T00:05'), '2026-12-21')('2358').problem?.key).toBe('typed.future')
  })

  it.each([
    ['2026-12-21T10:42', '1043', '2026-12-21T10:43'],
    ['2026-12-21T10:42', '1047', '2026-12-21T10:47'],
    ['2026-12-21T23:59', '0001', '2026-12-22T00:01'],
  ])('at %s takes %s as now, or as heard, and never as a day ago', (at, text, heard) => {
    const now = india(at)
    for (const day of [null, heard.slice(0, 10)]) {
      expect(readTime(now, day)(text)).toMatchObject({ value: now, warning: { key: 'typed.justAhead' } })
      expect(readTimeHeard(now, day)(text)).toEqual({ value: india(heard) })
    }
  })

  it('refuses a time within the coming hour, and reads earlier ones late in the evening as today’s', () => {
    for (const read of [readTime, readTimeHeard]) {
      expect(read(india('2026-12-21T10:42'))('1048').problem?.key).toBe('typed.future')
      expect(read(india('2026-12-21T23:30'))('0030').problem?.key).toBe('typed.future')
      expect(read(india('2026-12-21T23:30'))('0031')).toEqual({ value: india('2026-12-21T00:31') })
      expect(read(india('2026-12-21T23:30'))('2329')).toEqual({ value: india('2026-12-21T23:29') })
    }
  })

  it.each(['2460', '25:00', '9', 'noon', ''])('refuses "%s"', (text) => {
    expect(readTime(0)(text).problem).toBeDefined()
  })

  it('reads dates day first, and refuses one that does not exist', () => {
    expect(
      ['1.2.2026', '01/02/26', '01022026', '30.02.2026', '2026-02-01'].map((text) => readDay(text).value),
    ).toEqual(['2026-02-01', '2026-02-01', '2026-02-01', null, null])
  })
})

describe('engines and wagons', () => {
  it.each([
    ['27367', '27367'],
    ['wag7 27367', 'WAG7 27367'],
    ['40129 WDP4D', '40129 WDP4D'],
    ['13118 / KJM', '13118/KJM'],
    ['31234 + 31235', '31234+31235'],
    ['२७३६७', '27367'],
  ])('reads engine %s', (text, value) => {
    expect(readEngine(text)).toEqual({ value })
  })

  it.each(['WAG7', '31234+', '61250619336', '<b>27367'])('refuses engine %s', (text) => {
    expect(readEngine(text).problem?.key).toBe('typed.engine')
  })

  it('warns of a bad check digit or an old number, and never refuses them', () => {
    expect(readVehicle('6125 0619-336')).toEqual({ value: '61250619336' })
    expect(readVehicle('61250619337')).toEqual({
      value: '61250619337',
      warning: expect.objectContaining({ key: 'typed.checkDigit' }) as unknown,
    })
    expect(readVehicle('61250619336 58T')).toEqual({ value: '61250619336 58T' })
    expect(readVehicle('SC 12345').problem).toBeUndefined()
    expect(readVehicle('l/e')).toEqual({ value: LIGHT_ENGINE })
  })

  it('names the wagon at fault in a list, and the limit of a list too long', () => {
    expect(readWagons('61250619336 BOXN\r\n86091510017;\n').value).toEqual([
      '61250619336 BOXN',
      '86091510017',
    ])
    expect(say(readWagons('61250619336\nBOXN').problem ?? { key: '' })).toMatch(/^Wagon 2:/)
    expect(readWagons('123\n'.repeat(121)).problem?.values).toEqual({ count: 121, limit: 120 })
  })
})

describe('Private Numbers', () => {
  it('are 1 to 4 digits, kept as written', () => {
    expect(['07', '౬౩', '12345', '6.3'].map((text) => readPn(text).value)).toEqual(['07', '63', '', ''])
  })

  it.each([
    ['63', 'sixty-three'],
    ['07', 'seven'],
    ['40', 'forty'],
    ['115', 'one hundred and fifteen'],
    ['2005', 'two thousand and five'],
    ['9990', 'nine thousand nine hundred and ninety'],
  ])('%s is %s', (pn, words) => {
    expect(pnInWords(pn)).toBe(words)
  })
})

describe('kilometres', () => {
  it.each([
    ['297.723', 297.723, 297.723],
    ['KM 39/800', 39.8, 39.8],
    ['245/12', 245, 246],
    ['K.M. – 245/12', 245, 246],
    ['KM 279/10 - KM 279/7', 279, 280],
    ['245/12–14', 245, 246],
    ['279/10 - 279/7', 279, 280],
    ['km 246/2—245/18', 245, 247],
  ])('%s lies from %d to %d', (text, fromKm, toKm) => {
    expect(stretchOf(readKilometre(text).value)).toEqual({ fromKm, toKm })
  })

  it.each(['near the bridge', '2/', '1-2-3'])('refuses %s', (text) => {
    expect(readKilometre(text).problem?.key).toBe('typed.kilometre')
  })
})

describe('limits', () => {
  it('are named in the refusal', () => {
    for (const read of [readName, readEngine, readKilometre])
      expect(read('9'.repeat(1_000_000)).problem?.values).toEqual({ length: 1_000_000, limit: 60 })
    expect([readSpeed('15 kmph').value, readSpeed('0').problem?.key, readSpeed('161').problem?.key]).toEqual([
      15,
      'typed.whole',
      'typed.whole',
    ])
  })
})

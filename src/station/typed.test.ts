import { describe, expect, it } from 'vitest'
import { inOrderMet, readKilometre, stretchOf } from './kilometre'
import { pnInWords, readPn } from './private-number'
import { endsBetween, readPlaceBeyond, readStationPlace } from './station-place'
import { dateAndTimeOf } from './time'
import { readName, readSpeed } from './typed'
import { readDay, readTime, readTimeHeard } from './typed-time'
import { engineNumbers, LIGHT_ENGINE, readEngine, readVehicle } from './vehicles'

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

  it.each(['WAG7', 'WAG-9H', 'WAG7 KJM', 'WAG7 27 367', 'SAN', '31234+', '61250619336', '<b>27367'])(
    'refuses engine %s',
    (text) => {
      expect(readEngine(text).problem?.key).toBe('typed.engine')
    },
  )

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

  it.each([
    ['SAN 312', 'SAN312'],
    ['ntpc-2', 'NTPC2'],
    ['ACC No. 01', 'ACC1'],
    ['L&T 3', 'LT3'],
    ['WDS6 SAN312', 'SAN312'],
    ['SAN 312+313', 'SAN312,SAN313'],
    ['WAG7 27367+KPCL/7', '27367,KPCL7'],
  ])('warns of a siding’s own engine %s, and knows it as %s', (text, numbers) => {
    const { value, problem, warning } = readEngine(text)
    expect([problem, warning?.key, engineNumbers(value).join()]).toEqual([
      undefined,
      'typed.ownEngine',
      numbers,
    ])
  })

  it('asks whose a bare short number is', () => {
    expect(readEngine('312').problem?.key).toBe('typed.engineUnmarked')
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
    ['118.460Kms.', 118.46, 118.46],
    ['118+460', 118.46, 118.46],
    ['245 km - 246 km', 245, 246],
    ['२४५/१२ किमी', 245, 246],
    ['UP line: km 512/21', 512, 513],
    ['512/21 - DN', 512, 513],
    ['512/21UP', 512, 513],
    ['512/21 (UP & DN)', 512, 513],
    ['512/21 3rd line', 512, 513],
    ['512/21 (Goods line)', 512, 513],
    ['512/21 (UP) to 513/2 (UP)', 512, 514],
    ['from km 279/10 up to km 280/2', 279, 281],
    ['between 279/10 and 280/2', 279, 281],
    ['279/10 से 279/7 तक', 279, 280],
    ['0/1-A', 0, 1],
    ['245/12A-14B', 245, 246],
    ['245/1021-23', 245, 246],
    ['245/1001-246/1003', 245, 247],
  ])('%s lies from %d to %d', (text, fromKm, toKm) => {
    expect(stretchOf(readKilometre(text).value)).toEqual({ fromKm, toKm })
  })

  it.each(['near the bridge', '2/', '1-2-3', '245/12 to', 'to 245/12', '-245', '245.4600', 'DN'])(
    'refuses %s',
    (text) => {
      expect(readKilometre(text).problem?.key).toBe('typed.kilometre')
    },
  )

  it.each(['39/9 10', '118,460', '245/12 & 14', '2km450'])('does not close up %s', (text) => {
    expect(readKilometre(text).problem?.key).toBe('typed.figuresApart')
  })

  it.each(['39/900 to 100', '245/12A-247 (DN)', '245/1001-246', '245/1028-1002', '1001/12-1010'])(
    'refuses %s, which can be read two ways',
    (text) => {
      expect(readKilometre(text).problem?.key).toBe('typed.twoReadings')
    },
  )

  it('are printed as typed, without the unit, and met in the order of their masts', () => {
    expect(readKilometre('Km. 512/21-23(DN)').value).toBe('512/21-23(DN)')
    const places = ['5/1003', '5/9A (UP)', '5/12'].map((km) => ({ km }))
    expect(inOrderMet(places, true).map(({ km }) => km)).toEqual(['5/9A (UP)', '5/12', '5/1003'])
  })

  it('[Reading.22] give a block section the whole kilometre of a station’s masts', () => {
    expect(endsBetween('240/12-14', '251.600')).toEqual({
      stationKm: 240,
      neighbourKm: 251.6,
      stationMasts: '240/12-14',
    })
    expect(endsBetween('240/12-14', '228/3')).toMatchObject({ stationKm: 241, neighbourKm: 228 })
    expect(readStationPlace('240.1-240.9').problem?.key).toBe('typed.point')
    for (const text of ['240/20', '240.500'])
      expect(readPlaceBeyond('240/12')(text).problem?.key).toBe('typed.sameKilometre')
    expect(readPlaceBeyond('240/12')('241/2').problem).toBeUndefined()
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

it.each([
  ['118.460KM from CSMT', '118.460', 118.46],
  ['118/460 kms (F/CSMT)', '118/460', 118.46],
  ['Ch. 118.460', '118.460', 118.46],
  ['OHE mast No. 245/12-14', '245/12-14', 245],
  ['TP 245\\3-4', '245/3-4', 245],
  ['245/G-12', '245/G-12', 245],
  ['245/12-14 DN slow', '245/12-14 DN slow', 245],
  ['245/12-14 L-3', '245/12-14 L-3', 245],
])('reads the kilometre in “%s”', (text, value, fromKm) => {
  expect(readKilometre(text)).toEqual({ value })
  expect(stretchOf(value)?.fromKm).toBe(fromKm)
})

it('names the word that keeps a kilometre from being read', () => {
  expect(readKilometre('near km 245/12').problem).toMatchObject({ values: { word: 'near' } })
})

it.each(['JSW_5', 'JSW: 5'])('takes %s for a siding’s own engine', (text) => {
  expect(readEngine(text)).toMatchObject({ value: 'JSW 5', warning: { key: 'typed.ownEngine' } })
})

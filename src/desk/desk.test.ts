import { pbkdf2Sync } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { FIRST_SM, SECOND_SM } from '../../tests/support/station'
import { PIN, StoredStation } from '../../tests/support/stored'
import { drawPn } from './draw-pn'
import { PIN_ITERATIONS, stretchNewPin } from './pins'

describe('a PIN', () => {
  it('is stored salted and stretched, and never in the journal', async () => {
    const { salt, hash } = await stretchNewPin(PIN, PIN_ITERATIONS)
    expect(hash).toBe(pbkdf2Sync(PIN, Buffer.from(salt, 'hex'), 600_000, 32, 'sha256').toString('hex'))
    const { pins = [], ...books } = await (await StoredStation.open([])).tables()
    const hashes = (pins as { hash: string }[]).map((record) => record.hash)
    expect(new Set(hashes).size).toBe(2)
    for (const stored of hashes) expect(JSON.stringify(books)).not.toContain(stored)
  })

  it('takes longer and longer to guess, through a restart, and even the right one must wait', async () => {
    const station = await StoredStation.open([])
    const guess = (pin: string) => station.desk.signIn(SECOND_SM.id, pin)
    for (let tries = 0; tries < 3; tries++) expect(await guess('0000')).toEqual({ key: 'pin.wrong' })
    await station.restart()
    expect(await guess(PIN)).toEqual({ key: 'pin.wait', values: { seconds: 5 } })
    station.now += 5000
    await guess('0000')
    expect(await guess(PIN)).toEqual({ key: 'pin.wait', values: { seconds: 10 } })
    station.now += 10_000
    expect([await guess(PIN), station.session.staffId]).toEqual([null, SECOND_SM.id])
  })

  it('is replaced only together with the entry that says so', async () => {
    const station = await StoredStation.open([])
    const forgotten = { type: 'setPin', staffId: FIRST_SM.id, voucherId: SECOND_SM.id, informed: '' } as const
    await station.give(forgotten, { newPin: '1357', proof: { staffId: SECOND_SM.id, pin: '0000' } })
    await station.give({ type: 'writeNote', text: 'Tea' }, { newPin: '1357' })
    expect(await station.desk.signIn(FIRST_SM.id, PIN)).toBeNull()
    await station.give(forgotten, { newPin: '1357', proof: { staffId: SECOND_SM.id, pin: PIN } })
    expect([
      await station.desk.signIn(FIRST_SM.id, PIN),
      await station.desk.signIn(FIRST_SM.id, '1357'),
    ]).toEqual([{ key: 'pin.wrong' }, null])
  })
})

it('draws every two-digit PN but the last one given', () => {
  const drawn = new Set(Array.from({ length: 20_000 }, () => Number(drawPn('47'))))
  expect([drawn.size, drawn.has(47), Math.min(...drawn), Math.max(...drawn)]).toEqual([89, false, 10, 99])
})

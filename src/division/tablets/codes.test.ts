import { expect, it } from 'vitest'
import { onEachEngine, testDivision } from '../../../tests/support/division'
import { journalOf } from '../../../tests/support/journals'
import { CODE_PREFIX } from '../../exchange/division'
import { MINUTE_MS } from '../../station/time'
import { GUESSES } from '../attempts'
import { CODE_LASTS_HOURS, makeCode } from './codes'
import { revoke } from './enrol'

onEachEngine((engine) => {
  it('lets one tablet in by a code, however it is typed, and spends it on no mistake', async () => {
    const at = await testDivision(engine)
    const [tablet, other] = [at.tablet(), at.tablet()]
    const code = await makeCode(at.division, 'DMO', 'join', 'admin')
    const joining = { purpose: 'join', station: 'DMO', code } as const
    expect(await tablet.upload(journalOf(''))).toMatchObject({ status: 401, refused: 'unknownTablet' })
    expect(await tablet.join({ ...joining, station: 'XYZ' })).toMatchObject({ refused: 'otherStation' })
    expect(await tablet.join({ purpose: 'restore', code })).toMatchObject({ refused: 'otherPurpose' })
    for (const typed of [
      ` ${code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o')}\n`,
      CODE_PREFIX + code,
    ])
      expect(await tablet.join({ ...joining, code: typed })).toEqual({
        status: 200,
        station: 'DMO',
        entries: 0,
        files: [],
      })
    expect(await other.join(joining)).toMatchObject({ refused: 'wrongCode' })

    const elsewhere = await makeCode(at.division, 'XYZ', 'join', 'admin')
    expect(await tablet.join({ ...joining, station: 'XYZ', code: elsewhere })).toMatchObject({
      refused: 'otherStation',
    })
    await expect(makeCode(at.division, 'DMO', 'restore', 'admin')).rejects.toThrow('no entry of DMO')
    await revoke(at.division, 'DMO', tablet.signer.key, 'admin')
    expect(await tablet.join(joining)).toMatchObject({ refused: 'wrongCode' })
    await at.joined('DMO', tablet.signer.secretKey)
    expect(await tablet.upload(journalOf(''))).toMatchObject({ kind: 'copied' })
  })

  it('takes no code that has run out or been replaced, and none at all after too many wrong ones', async () => {
    const at = await testDivision(engine)
    const join = (code: string) => at.tablet().join({ purpose: 'join', station: 'DMO', code })
    const make = () => makeCode(at.division, 'DMO', 'join', 'admin')
    const [replaced, late] = [await make(), await make()]
    expect(await join(replaced)).toMatchObject({ refused: 'wrongCode' })
    at.clock.now += CODE_LASTS_HOURS * 60 * MINUTE_MS + 1
    expect(await join(late)).toMatchObject({ refused: 'wrongCode' })

    const code = await make()
    const guesses = await Promise.all(Array.from({ length: GUESSES.most }, () => join('0000-0000-0000')))
    expect(guesses.filter(({ refused }) => refused === 'tooOften')).toHaveLength(1)
    expect(await join(code)).toMatchObject({ status: 429 })
    at.clock.now += GUESSES.minutes * MINUTE_MS
    expect(await join(code)).toMatchObject({ status: 200 })
  })
})

import { expect, it } from 'vitest'
import { HASHES, Passwords } from './passwords'

const cheap = () => new Passwords({ N: 16, r: 8, p: 1 })

it('hashes at OWASP’s cost unless told otherwise, and checks a hash at the cost that it was made with', async () => {
  const real = new Passwords()
  expect(await real.hash('a password')).toMatch(/^scrypt\$131072\$8\$1\$[\da-f]{32}\$[\da-f]{64}$/)
  const [one, other] = [await cheap().hash('caf\u00e9'), await cheap().hash('caf\u00e9')]
  expect(one).not.toBe(other)
  expect([await real.matches('cafe\u0301', one), await real.matches('cafe', one)]).toEqual([true, false])
  expect(await cheap().matches('', null)).toBe(false)
})

it('refuses more hashes than may run or wait, and then takes more', async () => {
  const [passwords, most] = [cheap(), HASHES.atOnce + HASHES.waiting]
  for (let round = 0; round < 2; round++) {
    // A name with no account takes its turn like any other.
    const all = await Promise.allSettled(
      Array.from({ length: most + 3 }, () => passwords.matches('guess', null)),
    )
    expect(all.filter(({ status }) => status === 'fulfilled')).toHaveLength(most)
  }
})

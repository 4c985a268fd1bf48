import { describe, expect, it } from 'vitest'
import { OCCASIONS, type Message } from './pn-message'
import { readBackOf } from './read-back'

const MESSAGE: Message = {
  trip: 'A-0012',
  section: 'Coal Siding',
  direction: 'inward',
  occasion: 'permission',
}

const everyPn = [1, 2, 3, 4].flatMap((digits) =>
  Array.from({ length: 10 ** digits }, (_, pn) => String(pn).padStart(digits, '0')),
)

function slipsOf(pn: string) {
  const at = (index: number, digits: string) => pn.slice(0, index) + digits + pn.slice(index + digits.length)
  return Array.from(pn, (digit, index) => [
    ...Array.from('0123456789', (wrong) => at(index, wrong)),
    ...(index > 0 ? [at(index - 1, digit + pn.charAt(index - 1))] : []),
  ])
    .flat()
    .filter((slip) => slip !== pn)
}

describe('the read-back words', () => {
  it('[Precaution.16] change with every wrong digit and every swap of neighbours, in every PN', () => {
    const words = new Map(everyPn.map((pn) => [pn, readBackOf(MESSAGE, pn)]))
    const missed = everyPn.filter((pn) => slipsOf(pn).some((slip) => words.get(slip) === words.get(pn)))
    expect(missed).toEqual([])
  })

  it('[Precaution.16] change with at least 99% of wrong trips, sections, directions and kinds of message', () => {
    const serial = (count: number) => `A-${String(count).padStart(4, '0')}`
    const mistakes: ((count: number) => Partial<Message>)[] = [
      (count) => ({ trip: serial(count + 1) }),
      (count) => ({ section: `Mine ${count % 12}` }),
      () => ({ direction: 'outward' }),
      (count) => ({ occasion: OCCASIONS[1 + (count % (OCCASIONS.length - 1))] }),
    ]
    for (const mistake of mistakes) {
      const caught = Array.from({ length: 5000 }, (_, count) => {
        const meant = { ...MESSAGE, trip: serial(count) }
        return readBackOf(meant, '63') !== readBackOf({ ...meant, ...mistake(count) }, '63')
      })
      expect(caught.filter(Boolean).length / caught.length).toBeGreaterThanOrEqual(0.99)
    }
  })

  it('are the same however the two ends spell a name or pad a PN', () => {
    expect(readBackOf({ ...MESSAGE, trip: 'a 0012', section: 'COAL' }, '07')).toBe(readBackOf(MESSAGE, '7'))
  })
})

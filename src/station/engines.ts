import { phrase } from '../messages/phrase'
import { engineNumbers } from './consist'
import { LIMITS } from './limits'
import { reader, type Reader } from './typed'

export const readEngine: Reader<string> = reader('', (text) => {
  // The second engine of "SAN 312+313" has the first one's mark.
  const value = text
    .toUpperCase()
    .replace(/ ?[:_] ?/g, ' ')
    .replace(/ ?([+/]) ?/g, '$1')
    .replace(/^(\D+)(\d{1,3})\+(?=\d{1,3}$)/, '$1$2+$1')
  const short = value.split('+').filter((one) => !/(?<!\d)\d{4,6}(?!\d)/.test(one))
  const isMistyped = (one: string): boolean => engineNumbers(one).length === 0 || /\d{7}|\b\d+ \d/.test(one)
  if (short.some(isMistyped) || /[^\p{L}\p{M}\d +/,.()&#'’-]/u.test(value) || value.length > LIMITS.name)
    return { value, problem: phrase('typed.engine') }
  const unmarked = short.find((one) => !/\p{L}/u.test(one))
  if (unmarked) return { value, problem: phrase('typed.engineUnmarked', { engine: unmarked }) }
  return short[0] ? { value, warning: phrase('typed.ownEngine', { engine: short[0] }) } : { value }
})

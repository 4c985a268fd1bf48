import { phrase } from '../messages/phrase'
import { LIMITS } from './limits'
import { reader, type Reader } from './typed'

/** Such as WAG7 or WDG-4D. Its figure is no engine's number. */
export const ENGINE_CLASS = /\bW(?:D|A|CA?)[GMPS][ -]?\d{1,2}[A-Z]{0,2}\b/

/** A siding's own engine is known by its owner's mark and short number together: "SAN No. 012" is "SAN12". */
function ownNumberOf(engine: string): string[] {
  const own = engine.replace(ENGINE_CLASS, '').replace(/\b(?:NO|LOCO|ENGINE)(?![A-Z])/g, '')
  const words = own.match(/[\p{L}\p{M}]+|[1-9]\d*/gu) ?? []
  return /\d/.test(words.join('')) ? [words.join('')] : []
}

/** The running numbers in an engine's description: "WAG7 27367+27368" has two. */
export const engineNumbers = (engine: string): string[] =>
  engine.split('+').flatMap((one) => one.match(/\d{4,6}/g) ?? ownNumberOf(one))

export const readEngine: Reader<string> = reader('', (text) => {
  // The second engine of "SAN 312+313" has the first one's mark.
  const value = text
    .toUpperCase()
    .replace(/ ?([+/]) ?/g, '$1')
    .replace(/^(\D+)(\d{1,3})\+(?=\d{1,3}$)/, '$1$2+$1')
  const short = value.split('+').filter((one) => !/(?<!\d)\d{4,6}(?!\d)/.test(one))
  const isMistyped = (one: string): boolean => ownNumberOf(one).length === 0 || /\d{7}|\b\d+ \d/.test(one)
  if (short.some(isMistyped) || /[^\p{L}\p{M}\d +/,.()&#-]/u.test(value) || value.length > LIMITS.name)
    return { value, problem: phrase('typed.engine') }
  const unmarked = short.find((one) => !/\p{L}/u.test(one))
  if (unmarked) return { value, problem: phrase('typed.engineUnmarked', { engine: unmarked }) }
  return short[0] ? { value, warning: phrase('typed.ownEngine', { engine: short[0] }) } : { value }
})

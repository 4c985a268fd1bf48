import * as z from 'zod/mini'
import { phrase } from '../messages/phrase'
import { reader, type Reader } from './typed'

const PN = /^\d{1,4}$/
export const pnSchema: z.ZodMiniType<string> = z.string().check(z.regex(PN))

/** A PN is text: "07" is written as it stands on the sheet. */
export const readPn: Reader<string> = reader('', (text) =>
  PN.test(text) ? { value: text } : { value: '', problem: phrase('typed.pn') },
)

export function isSamePn(one: string | null | undefined, other: string | null | undefined): boolean {
  return Boolean(one) && Boolean(other) && Number(one) === Number(other)
}

const UNDER_TWENTY = (
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen ' +
  'seventeen eighteen nineteen'
).split(' ')
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')

function spell(number: number): string {
  const then = (joint: string, rest: number): string => (rest === 0 ? '' : joint + spell(rest))
  if (number < 20) return UNDER_TWENTY[number] ?? ''
  if (number < 100) return (TENS[Math.floor(number / 10) - 2] ?? '') + then('-', number % 10)
  if (number < 1000) return `${spell(Math.floor(number / 100))} hundred${then(' and ', number % 100)}`
  const rest = number % 1000
  return `${spell(Math.floor(number / 1000))} thousand${then(rest < 100 ? ' and ' : ' ', rest)}`
}

/** Always English, as the prescribed forms are. */
export function pnInWords(pn: string): string {
  return /^\d+$/.test(pn) ? spell(Number(pn)) : ''
}

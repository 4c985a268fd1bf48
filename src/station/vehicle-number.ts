import { phrase } from '../messages/phrase'
import { LIGHT_ENGINE } from './consist'
import { reader, type Reader } from './typed'

export function hasGoodCheckDigit(wagon: string): boolean {
  const digits = Array.from(wagon, Number)
  const sum = digits.slice(0, 10).reduce((total, digit, place) => total + digit * (place % 2 ? 3 : 1), 0)
  return (10 - (sum % 10)) % 10 === digits[10]
}

/** The 11-digit number in a vehicle's description, even if it is typed in groups. */
export const wagonNumberIn = (text: string): string | undefined =>
  (/(?<!\d)\d{11}(?!\d)/.exec(text) ?? /(?<![a-z\d])\d(?:[ -]*\d){10}(?!\d)/i.exec(text))?.[0].replace(
    /\D/g,
    '',
  )

/** Older stock is numbered differently, so an odd number is a warning and never a refusal. */
export const readVehicle: Reader<string> = reader('', (text) => {
  if (/^(l\.?\/?e\.?|light( engine)?)$/i.test(text)) return { value: LIGHT_ENGINE }
  // A number typed in groups is closed up. A figure after its eleventh digit, such as a weight, is left apart.
  const value = text
    .toUpperCase()
    .replace(/(?<![A-Z\d])\d(?:[ -]*\d){10}(?!\d)/, (wagon) => wagon.replace(/[ -]/g, ''))
  if (!/\d{3}/.test(value)) return { value, problem: phrase('typed.vehicle') }
  const wagon = /(?<!\d)\d{11}(?!\d)/.exec(value)?.[0]
  if (!wagon) return { value, warning: phrase('typed.notElevenDigits', { wagon: value }) }
  return hasGoodCheckDigit(wagon) ? { value } : { value, warning: phrase('typed.checkDigit', { wagon }) }
})

import { phrase } from '../messages/phrase'
import { selfContained } from './direction'
import { LIMITS } from './limits'
import { reader, tidy, type Reader } from './typed'

/** Stands in for the last vehicle of an engine running alone. */
export const LIGHT_ENGINE = 'LIGHT ENGINE'
const MOST_WAGONS = 120

/** The running numbers in an engine's description: "WAG7 27367+27368" has two. */
export function engineNumbers(engine: string): string[] {
  return engine.match(/\d{4,6}/g) ?? []
}

export const readEngine: Reader<string> = reader('', (text) => {
  const value = text.toUpperCase().replace(/ ?([+/]) ?/g, '$1')
  const wellFormed = value.split('+').every((one) => /(?<!\d)\d{4,6}(?!\d)/.test(one))
  return wellFormed && /^[A-Z\d +/,.()-]+$/.test(value) && value.length <= LIMITS.name
    ? { value }
    : { value, problem: phrase('typed.engine') }
})

function hasGoodCheckDigit(wagon: string): boolean {
  const digits = Array.from(wagon, Number)
  const sum = digits.slice(0, 10).reduce((total, digit, place) => total + digit * (place % 2 ? 3 : 1), 0)
  return (10 - (sum % 10)) % 10 === digits[10]
}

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

/** "BVZI 86091510017" and "86091510017" are one vehicle. */
export function isSameVehicle(one: string, other: string): boolean {
  const numberOf = (vehicle: string): string => /\d{11}/.exec(vehicle)?.[0] ?? vehicle.replace(/\D/g, '')
  return numberOf(one) === numberOf(other)
}

/** One wagon a line or between commas: its number, and any particulars beside it. */
export const readWagons: Reader<string[]> = (text) => {
  const limit = MOST_WAGONS * LIMITS.name
  if (text.length > limit)
    return { value: [], problem: phrase('typed.tooLong', { length: text.length, limit }) }
  const value = text
    .split(/[\n,;]/)
    .map((line) => selfContained(tidy(line)))
    .filter(Boolean)
  if (value.length === 0) return { value, problem: phrase('typed.needed') }
  if (value.length > MOST_WAGONS)
    return { value: [], problem: phrase('typed.tooManyWagons', { count: value.length, limit: MOST_WAGONS }) }
  const wagons = value.map(readVehicle)
  const faulty = wagons.findIndex(({ problem }) => problem)
  const problem = wagons[faulty]?.problem
  if (problem) return { value: [], problem: phrase('typed.wagon', { place: faulty + 1, problem }) }
  return { value, warning: wagons.find(({ warning }) => warning)?.warning }
}

/** Which end the engine is at, the fastest first. */
export const PROPULSIONS = ['leading', 'pushing', 'pushing-without-brake-van'] as const

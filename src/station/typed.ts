import { phrase, type Phrase } from '../messages/phrase'
import { selfContained } from './direction'
import { LIMITS } from './limits'

/** What was made of typed text. There is always a value, so that a half-filled form can be previewed. */
export interface Typed<Value> {
  value: Value
  /** The text cannot be used. */
  problem?: Phrase
  /** The text can be used, but looks wrong. */
  warning?: Phrase
}
export type Reader<Value> = (text: string) => Typed<Value>

const ZERO_OF_SCRIPT = { devanagari: 0x966, telugu: 0xc66 }
/** Most text is plain, and each entry tidies a dozen pieces to be filed under. */
const MAY_BE_UNTIDY = /[^ -~]|^ | $| {2}/

/** Latin digits, plain hyphens and single spaces, without the invisible marks that keyboards and pasting add. */
export function tidy(text: string): string {
  if (!MAY_BE_UNTIDY.test(text)) return text
  return text
    .normalize('NFKC')
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - ZERO_OF_SCRIPT.devanagari))
    .replace(/[౦-౯]/g, (digit) => String(digit.charCodeAt(0) - ZERO_OF_SCRIPT.telugu))
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/** Makes a reader of a short value, which must be given. `read` sees only tidy text of a sane length. */
export function reader<Value>(blank: Value, read: (text: string) => Typed<Value>): Reader<Value> {
  return (raw) => {
    const { value, problem } = readText(LIMITS.name)(raw.length > LIMITS.note ? raw : tidy(raw))
    return problem ? { value: blank, problem } : read(value)
  }
}

export function optional<Value>(read: Reader<Value>): Reader<Value | null> {
  return (text) => (selfContained(text) === '' ? { value: null } : read(text))
}

/** Free text stays as it was typed, in any script. */
function readText(limit: number): Reader<string> {
  return (text) => {
    const value = selfContained(text)
    if (value.length > limit)
      return { value: '', problem: phrase('typed.tooLong', { length: value.length, limit }) }
    return value === '' ? { value, problem: phrase('typed.needed') } : { value }
  }
}

export const readName: Reader<string> = readText(LIMITS.name)
export const readLine: Reader<string> = readText(LIMITS.line)
export const readNote: Reader<string> = readText(LIMITS.note)

export function readWhole(most: number): Reader<number> {
  return reader(1, (text) => {
    const value = Number(/^(\d+) ?(?:km\/?p?h|min)?$/i.exec(text)?.[1])
    return value >= 1 && value <= most ? { value } : { value: 1, problem: phrase('typed.whole', { most }) }
  })
}

export const readSpeed: Reader<number> = readWhole(LIMITS.speedKmph)

export const readLength: Reader<number> = reader(1, (text) => {
  const value = Number(/^(\d{0,3}\.?\d{1,3}) ?(?:km)?$/i.exec(text)?.[1])
  return value > 0 ? { value } : { value: 1, problem: phrase('typed.length') }
})

export const readPin: Reader<string> = reader('', (value) =>
  /^\d{4,8}$/.test(value) ? { value } : { value: '', problem: phrase('typed.pin') },
)

/** A question that has to be answered. Null while it is open. */
export function readOneOf<const Option extends string>(options: readonly Option[]): Reader<Option | null> {
  return (text) => {
    const value = options.find((option) => option === text) ?? null
    return value === null ? { value, problem: phrase('typed.choose') } : { value }
  }
}

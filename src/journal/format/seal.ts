import { inGroups } from '../../exchange/keys'
import { phrase, type Phrase } from '../../messages/phrase'
import { reader, type Reader } from '../../station/typed'
import { hashOf } from './hash'
import type { RawEntry } from './row'

/** Hex digits as they are copied from paper, where O passes for 0 and I for 1. */
export const digitsOf = (typed: string): string =>
  typed.toLowerCase().replace(/[\s-]/g, '').replace(/o/g, '0').replace(/[il]/g, '1')

export const readSeal: Reader<string> = reader('', (text) => {
  const value = digitsOf(text.replace(/^seal:?/i, ''))
  return /^[\da-f]{12}$/.test(value) ? { value } : { value: '', problem: phrase('seal.malformed') }
})

export interface Sought {
  /** Whether the entry is there, and still says what was sealed. */
  intact: boolean
  /** 0 if it is not there. */
  entry: number
  text: Phrase
}

export function sealSought(digits: string, found: RawEntry | undefined): Sought {
  const seal = inGroups(digits, 3)
  if (!found) return { intact: false, entry: 0, text: phrase('seal.absent', { seal }) }
  const intact = hashOf(found.text) === found.hash
  return {
    intact,
    entry: found.number,
    text: phrase(intact ? 'seal.found' : 'seal.changed', { seal, entry: found.number }),
  }
}

import { expect, it } from 'vitest'
import { dotsPerModule, qrOf } from './qr'

/** The roll, less the picture's margins. */
const [NARROW, WIDE] = [376, 470]
const sizeOf = (characters: number) => qrOf('SD1:'.padEnd(characters, 'A2')).size

it('gives the longest code four whole dots to a module on the narrow roll, and five on the wide', () => {
  expect([NARROW, WIDE].map((width) => dotsPerModule(sizeOf(726), width))).toEqual([4, 5])
})

it('will not print a code whose modules would be under three dots', () => {
  expect([NARROW, WIDE].map((width) => dotsPerModule(sizeOf(1500), width))).toEqual([null, 3])
})

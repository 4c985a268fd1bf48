import { describe, expect, it } from 'vitest'
import { inEnglish, phrase } from '../../messages/phrase'
import { readWagonList, readWagons, wagonLine } from './list'

const [A, B, C] = ['22091912345', '61250619336', '10089800019'] as const
const slipOf = (text: string) => readWagonList(text).value.wagons.map(wagonLine)

describe('a list of wagons', () => {
  it.each([
    `${A},${B};${C}`,
    `${A}/${B}-${C}`,
    `${A}|${B}\t${C}\r\n`,
    `Rake: ${A}, ${B} and ${C}.`,
    `SNo,"Wagon\nNo"\n1,${A}\n2,${B}\n3,${C}`,
    `1. ${A} 2. ${B} 3. ${C}`,
    `1\t${A}\t3\t${C}\n2\t${B}`,
    `2209 1912 345 6125 0619 336\n10-08-98-0001-9`,
    `22,09,19,12,345\n61,250,619,336\n'${C}.0`,
    `२२०९१९१२३४५\r${B}\r${C}`,
    `3 BOXN for NTPC 2026\nFNR 26122512345\nWAG9 31402\n${A}\n${B}\n${C}\nLast vehicle ${C}\nK. Rao SM`,
    `[21/12/26, 10:42] Ravi: ${A}\n[10:43 am, 21/12/2026] Ravi: ${B}\n21/12/26, 10:44 - Ravi K: ${C}\nThanks`,
    `${A}\n${B}\n${C}\nGuard: R. Rao 9876543210\nContact +91 98765 43210`,
    `| No | Wagon |\n|---|---|\n| 1 | ${A} |\n| 2 | ${B} |\n| No | Wagon |\n| 3 | ${C} |`,
  ])('is read from %j', (text) => {
    expect(readWagons(text)).toEqual({ value: [A, B, C] })
    expect(slipOf(text)).toEqual([A, B, C])
  })

  it.each(['\t', ',', ';', ' | '])('keeps the particulars in a table parted by %j', (separator) => {
    const table = [
      ['Coal 262000123456789'],
      ['S.No', 'Rly', 'Wagon No.', 'Tare', 'RR No'],
      ['1', 'SC', A, '20600', '26200012345'],
      ['2', '"S,E"', '45678', '20.6', ''],
      ['', '', '', '41200', ''],
    ]
    const text = table.map((row) => row.join(separator)).join('\n')
    expect(slipOf(text)).toEqual([
      `${A} SC Tare 20600 RR No 26200012345`,
      expect.stringMatching(/^45678 S.E Tare 20.6$/),
    ])
    expect(readWagonList(text).value.passedOver).toHaveLength(3)
  })

  it.each([
    [`BOXN ${A} BCN ${B}`, [`${A} BOXN`, `${B} BCN`]],
    [`${A} BOXN, BCN ${B}`, [`${A} BOXN`, `${B} BCN`]],
    [`1 SC 2209 1912 345 70 20.6\n2 SC${B} 70000 kg`, [`${A} SC 70 20.6`, `${B} SC 70000 kg`]],
    [`SC/BOXN/${A}, SE/BCN/${B}`, [`${A} SC/BOXN`, `${B} SE/BCN`]],
    [
      `SNo\nRly\nWagon No\nTare\n1\nSC\n${A}\n20.6\n\n2\nSE\n${B}\n21`,
      [`${A} SC Tare 20.6`, `${B} SE Tare 21`],
    ],
    [`BOXN\n${A}\nBCN\n${B}`, [`${A} BOXN`, `${B} BCN`]],
    [`${A}\nSC 12345 from KSN`, [A, '12345 SC from KSN']],
  ])('gives each wagon of %j its own particulars', (text, lines) => {
    expect(slipOf(text)).toEqual(lines)
  })

  it.each([
    [`${A} 6125061933 ${C}`, 3, 'typed.notElevenDigits'],
    [`${A} 12345 ${C}`, 3, 'typed.notElevenDigits'],
    [`${A}\nGuard BV 8609151001`, 2, 'typed.notElevenDigits'],
    [`${A}\n12345\n${B}\n67890`, 4, 'typed.notElevenDigits'],
    [`${A} 61250619337`, 2, 'typed.checkDigit'],
    [`${A} BOXN 70000`, 1, 'wagons.notAWagon'],
    [`${A}\n${A}`, 2, 'wagons.twice'],
    [`1 ${A}\n3 ${B}`, 2, 'wagons.serialsJump'],
  ])('warns of %j', (text, count, key) => {
    const { value, warning } = readWagons(text)
    expect([value.length, warning?.key]).toEqual([count, key])
  })

  it.each([
    [`${A}\nBOXN`, /^Line 2: “BOXN” has no wagon’s number/],
    [`1 SC BOXN\n2 SC ${A}`, /^Line 1:/],
    [`1 SC ${A}\n\n2 SC BOXN from KSN\n3 SC ${C}`, /^Line 3:/],
    [`SNo\tWagon No\tRR No\n1\t${A}\t26200012345\n2\t\t26200012346`, /^Line 3:/],
    [`2.20919E+10\n${B}`, /spreadsheet has shortened/],
    [A + B, /more than one way/],
    ['12345 23456', /more than one way/],
    ['SNo,Wagon No', /no wagon’s number/],
    ['123\n'.repeat(121), /121 wagons. The most is 120/],
    ['9'.repeat(1_000_000), /The most is 24000/],
  ])('names what is wrong with list %#', (text, message) => {
    expect(inEnglish(readWagons(text).problem ?? phrase('nothing'))).toMatch(message)
  })
})

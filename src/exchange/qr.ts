import { encode } from 'uqr'

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4

/** One bar for each run of dark modules. */
function runsIn(row: boolean[], y: number): string {
  let path = ''
  for (let x = row.indexOf(true), end; x >= 0; x = row.indexOf(true, end)) {
    // The quiet zone ends every row.
    end = row.indexOf(false, x)
    path += `M${x} ${y}H${end}v1H${x}z`
  }
  return path
}

/** The dark part of a QR code, as an SVG path on a square of `size`. */
export function qrOf(text: string): { size: number; path: string } {
  const { size, data } = encode(text, { ecc: 'M', border: QUIET_ZONE })
  return { size, path: data.map(runsIn).join('') }
}

/** Heat spreads by about a dot, which would close up a narrower module. */
const FEWEST_DOTS = 3

/** How many of a printer's dots each module gets, where the code has `width` of them. Null if it would not scan. */
export function dotsPerModule(size: number, width: number): number | null {
  const dots = Math.floor(width / size)
  return dots < FEWEST_DOTS ? null : dots
}

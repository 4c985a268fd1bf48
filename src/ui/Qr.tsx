import { useMemo, type ReactNode } from 'react'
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

export function Qr({ text, label }: { text: string; label: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { ecc: 'M', border: QUIET_ZONE })
    return { size, path: data.map(runsIn).join('') }
  }, [text])
  return (
    <svg
      className="qr"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  )
}

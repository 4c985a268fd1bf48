import { useMemo, type ReactNode } from 'react'
import { qrOf } from '../exchange/qr'

export function Qr({ text, label }: { text: string; label: string }): ReactNode {
  const { size, path } = useMemo(() => qrOf(text), [text])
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

import type { ReactNode } from 'react'
import { SIGNATURE_BOX } from '../station/signature'

/** The caller words the label, since a form is in English whoever prints it. */
export function Signature({ path, label }: { path: string; label: string }): ReactNode {
  return (
    <svg
      className="signature"
      viewBox={`0 0 ${SIGNATURE_BOX.width} ${SIGNATURE_BOX.height}`}
      role="img"
      aria-label={label}
    >
      <path d={path} />
    </svg>
  )
}

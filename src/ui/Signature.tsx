import type { ReactNode } from 'react'
import { SIGNATURE_BOX } from '../station/signature'
import { t } from './words'

interface Props {
  path: string
  name: string
  /** For a form, which is in English whoever prints it. */
  label?: string
}

export function Signature({ path, name, label = t('signature.of', { name }) }: Props): ReactNode {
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

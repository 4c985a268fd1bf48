import type { ReactNode } from 'react'
import { t } from '../messages/phrase'
import { SIGNATURE_BOX } from '../station/signature'

export function Signature({ path, name }: { path: string; name: string }): ReactNode {
  return (
    <svg
      className="signature"
      viewBox={`0 0 ${SIGNATURE_BOX.width} ${SIGNATURE_BOX.height}`}
      role="img"
      aria-label={t('signature.of', { name })}
    >
      <path d={path} />
    </svg>
  )
}

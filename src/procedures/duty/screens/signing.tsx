import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import type { Declaration } from '../../../kernel/books/diary-line'
import { DeclarationText } from '../../../print/DeclarationText'
import { dayOf } from '../../../station/time'
import { optional } from '../../../station/typed'
import type { Form } from '../../../ui/form/form'
import { readSignature, SignatureField } from '../../../ui/form/SignatureField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'

export const readFingerSignature = (form: Form): string | null =>
  form.read('signature', optional(readSignature))

export function FingerSignature({ name }: { name: string }): ReactNode {
  return <SignatureField label={t('handover.signToo')} name={name} />
}

export function DeclarationToSign({
  statement,
  outgoing = null,
}: Pick<Declaration, 'statement'> & Partial<Declaration>): ReactNode {
  const { signedIn } = useStation()
  const day = dayOf(useNow())
  return (
    <div className="to-sign red-ink">
      <DeclarationText declaration={{ statement, outgoing, reliever: null }} day={day} locked={!signedIn} />
    </div>
  )
}

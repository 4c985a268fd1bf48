import { useEffect, useRef, type ReactNode } from 'react'
import type { Paper } from '../../kernel/registry'
import { everyone } from '../../procedures'
import { optional, readName } from '../../station/typed'
import { InPlaceContext } from '../../ui/form/in-place'
import { readSignature, SignatureField } from '../../ui/form/SignatureField'
import { TextField } from '../../ui/form/TextField'
import { say, t } from '../../ui/words'
import { CommandForm } from '../shared/CommandForm'
import { useForm } from '../shared/use-form'

interface Props {
  entry: number
  papers: Paper[]
  /** As it was taken when the papers were issued. */
  named?: string
}

function Fields({ entry, papers, named = '' }: Props): ReactNode {
  const form = useForm({ locoPilotName: named })
  const name = form.read('locoPilotName', optional(readName)) ?? ''
  const signature = form.read('signature', readSignature)
  return (
    <CommandForm
      form={form}
      title={t('signFor.title')}
      lead={t('signFor.lead', { titles: papers.map((paper) => everyone.titleOf([paper], say)).join(', ') })}
      command={{ type: 'signForPapers', entry, papers, name, signature }}
      submitLabel={t('signFor.submit')}
    >
      <TextField name="locoPilotName" optional />
      <SignatureField label={t('field.signature')} name={name} />
    </CommandForm>
  )
}

/** It stands above the papers, because leaving their screen would spend the original. */
export function SignFor({ close, ...props }: Props & { close: () => void }): ReactNode {
  const card = useRef<HTMLDivElement>(null)
  useEffect(() => {
    card.current?.scrollIntoView({ block: 'nearest' })
  }, [])
  return (
    <div ref={card} className="card sign-for screen-only">
      <InPlaceContext value={{ path: `/papers/${props.entry}/sign`, close }}>
        <Fields {...props} />
      </InPlaceContext>
    </div>
  )
}

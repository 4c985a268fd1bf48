import { createContext, type Context, type ReactNode } from 'react'
import type { Message } from '../../exchange/pn-message'
import { readBackOf } from '../../exchange/read-back'
import type { Messages } from '../../kernel/private-numbers'
import { Clause } from '../../ui/Clause'
import { t } from '../../ui/words'

/** What the PN fields of a form are for. Where nothing provides it, they show no words. */
export const MessagesContext: Context<Messages> = createContext<Messages>({})

/** It is only ever shown: nothing is typed, and nothing is refused (Precaution 16). */
export function ReadBack({ about, pn }: { about: Message | undefined; pn: string }): ReactNode {
  return (
    about &&
    pn !== '' && (
      <p className="read-back">
        {t('readBack.label')} <strong>{readBackOf(about, pn)}</strong>{' '}
        <Clause of={['Precaution.16']} label={t('readBack.what')} />
      </p>
    )
  )
}

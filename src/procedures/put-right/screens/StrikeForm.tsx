import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { commandOf } from '../../../kernel/put-right/history'
import { isWhole } from '../../../kernel/put-right/reach'
import type { Recalled } from '../../../kernel/put-right/recall'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { Tick } from '../../../ui/form/Choice'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { kindOf, trialOfStrike } from '../strike'
import { AccountFields, readAccount } from './account-fields'
import { leadOf } from './lead'
import { WhatWillChange } from './WhatWillChange'

export function StrikeForm({ recalled }: { recalled: Recalled }): ReactNode {
  const { device, entries } = useStation().position
  const today = dayOf(useNow())
  const form = useForm()
  const { entry, history } = recalled
  const lines = commandOf(history, entry)
  const how = kindOf(history, entry) === 'paper' ? 'cancel' : 'strike'
  const trial = trialOfStrike(recalled)
  const pns = trial?.named.flatMap((one) => one.lines.ledger) ?? []
  const warnings = [
    ...(device && pns.length > 0 ? [t('putRight.tellSm')] : []),
    ...(isWhole(recalled.reach, entry, entries) ? [] : [t('putRight.longAgo')]),
  ]
  const back = `/put-right/${entry}`
  return (
    <CommandForm
      form={form}
      title={t(`putRight.${how}.title`, { time: timeSeenFrom(today, lines[0]?.at ?? 0) })}
      lead={leadOf(lines)}
      command={{ type: 'strikeEntry', ...readAccount(form, recalled), withdrawn: form.ticked('takenBack') }}
      recalled={recalled}
      submitLabel={t(`putRight.${how}.submit`)}
      backLabel={t('putRight.keep')}
      back={back}
      // The alarm, and the button that cancels, are on the board.
      next={trial?.resting.length ? '/' : back}
    >
      {trial && !trial.obstacle && (
        <>
          <WhatWillChange trial={trial} warnings={warnings}>
            {t('putRight.struckInBooks')}{' '}
            {pns.map(({ kind, pn }) => t(`putRight.pn.${kind}`, { pn })).join(' ')}
          </WhatWillChange>
          {how === 'cancel' && <Tick name="takenBack" clause="Reading.2" />}
          <AccountFields
            trial={trial}
            whys={lines[0]?.note === undefined ? ['wrongOne', 'tapped', 'other'] : ['tapped', 'other']}
          />
        </>
      )}
    </CommandForm>
  )
}

import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { PinField } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { personWith } from '../../../station/setup'
import { readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { t } from '../../../ui/words'
import { behindOf } from '../behind'
import { differencesBetween } from '../differences'
import { Changes, UnrecordedChanges } from './Changes'
import { readEdition } from './read'

export function SignForRules({ staffId }: { staffId: string }): ReactNode {
  const { desk, position } = useStation()
  const form = useForm()
  const [sm, behind] = [personWith(position.setup, staffId), behindOf(position, staffId)]
  const [from = 0, to = 0] = [behind?.entry, position.amendments?.inForce.entry]
  const shown = useLiveQuery(
    async () => ({
      edition: to,
      was: await readEdition(desk.database, from),
      now: await readEdition(desk.database, to),
    }),
    [desk, from, to],
  )
  if (!sm || !behind) return <Redirect to="/" replace />
  if (!shown) return null
  const { edition, was, now } = shown
  return (
    <CommandForm
      form={form}
      title={t('amendments.sign.title', { name: sm.name })}
      lead={
        <>
          {t('amendments.sign.lead')} <Clause of={['SR2.03.3', 'Reading.32']} />
        </>
      }
      command={{ type: 'signForRules', staffId, edition }}
      proof={{ staffId, pin: form.read('pin', readPin) }}
      submitLabel={t('amendments.sign.submit')}
    >
      {was && behind.unrecorded && <UnrecordedChanges edition={was} />}
      {was && now ? (
        <Changes of={differencesBetween(was, now)} />
      ) : (
        <p className="notice-box">{t('amendments.unreadable')}</p>
      )}
      <PinField of={sm} />
    </CommandForm>
  )
}

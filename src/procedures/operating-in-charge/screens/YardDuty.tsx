import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useDay } from '../../../app/shared/Book'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWho } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readSpoken } from '../../../journal/dexie/pages'
import type { Device } from '../../../kernel/position'
import { DeclarationText } from '../../../print/DeclarationText'
import { addDays, dayOf, writeDay } from '../../../station/time'
import { readSignature, SignatureField } from '../../../ui/form/SignatureField'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { RecordCode } from '../../device/screens/public'
import { statementAtSiding } from '../handover'
import { recordOfDay } from '../record'

function Signing({ device: { person }, relieving }: { device: Device; relieving: boolean }): ReactNode {
  const { yard } = useStation().position
  const { position } = useStation()
  const today = dayOf(useNow())
  const form = useForm({}, relieving ? '#reliever' : '#outgoing')
  const signed = { signature: form.read('signature', readSignature), readAt: position.entries }
  const name = relieving ? readWho(form, 'fullName') : person.name
  const alone = relieving && !yard.declared
  return (
    <CommandForm
      form={form}
      title={t(
        alone ? 'handover.alone.title' : relieving ? 'handover.takeOver.title' : 'handover.declare.title',
      )}
      command={
        relieving
          ? { type: 'takeOverAtSiding', name, reason: readRemark(form, 'reason'), ...signed }
          : { type: 'declareAtSiding', ...signed }
      }
      submitLabel={t(relieving ? 'handover.takeOver.submit' : 'handover.declare.submit')}
      next={relieving ? '/' : '/handover'}
    >
      <div className="red-ink">
        <DeclarationText
          declaration={{ statement: statementAtSiding(position), outgoing: yard.declared, reliever: null }}
          day={today}
        />
      </div>
      {relieving && <TextField name="fullName" wide />}
      {alone && <TextField name="reason" label={t('post.alone.reason')} wide />}
      <SignatureField label={t('vouch.signHere', { name: name || t('post.reliever') })} name={name} />
      {!relieving && (
        <p>
          <Link href="/handover/alone" className="button">
            {t('post.alone')}
          </Link>
        </p>
      )}
    </CommandForm>
  )
}

export function YardHandover({ device, alone }: { device: Device; alone: boolean }): ReactNode {
  const relieving = useStation().position.yard.declared !== null || alone
  return <Signing key={String(relieving)} device={device} relieving={relieving} />
}

export function DayRecord({ device, day: wanted }: { device: Device; day?: string }): ReactNode {
  const { desk, position } = useStation()
  const day = useDay(wanted)
  const record = useLiveQuery(
    async () =>
      recordOfDay(device, position.setup, day, await readSpoken(desk.database, [day]), desk.clock()),
    [desk, device, position.setup, day],
  )
  return (
    <section className="card stack narrow">
      <h1>{t('post.record.title', { date: writeDay(day) })}</h1>
      <p className="quiet">{t('post.record.lead', { count: record?.spoken.length ?? 0 })}</p>
      {record && <RecordCode record={record} />}
      <div className="spread">
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
        <Link href={`/record/${addDays(day, -1)}`} className="button" replace>
          {t('book.dayBefore')}
        </Link>
      </div>
    </section>
  )
}

import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWho } from '../../../app/shared/fields'
import { OwnPnField, readOwnPn, TheirPnField } from '../../../app/shared/pn-fields'
import { Follows } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { fromPack } from '../../../messages/phrase'
import { runningLinePhrase } from '../../../station/block-section'
import { kmPhrase } from '../../../station/kilometre'
import { readPn } from '../../../station/private-number'
import { Because } from '../../../ui/Clause'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { say, t } from '../../../ui/words'
import { findReport } from '../../track/public'
import { PUSH_BACK_PACKS } from '../pack'
import { barToPushing, reportsInDoubt } from '../permit'
import { gatesOpen, partiesBehind, wayBack } from '../push-back'
import type { PushBack } from '../state'
import { ClearTheWay } from './ClearTheWay'
import { Readiness } from './Readiness'

interface Props {
  pushBack: PushBack
}

const pathOf = ({ id }: PushBack): string => `/push-back/${id}`

export function ShortOfSpot({ pushBack, reportId }: Props & { reportId: number }): ReactNode {
  const km = findReport(useStation().position, reportId)?.km ?? null
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('pushBack.short.title', { train: pushBack.request.train, place: kmPhrase(km) })}
      command={{
        type: 'reportShortOfSpot',
        pushBackId: pushBack.id,
        reportId,
        reportedBy: readWho(form, 'reportedBy'),
        confirmed: form.ticked('shortOfSpot'),
      }}
      back={pathOf(pushBack)}
    >
      <TextField name="reportedBy" wide placeholder={t('form.nameAndPost')} />
      <Tick name="shortOfSpot" clause="Precaution.12" />
    </CommandForm>
  )
}

function Permission({ pushBack }: Props): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const { request } = pushBack
  const { train, we, contact } = request
  const rear = t('smOf', { station: wayBack(setup, request).to })
  const pn = we === 'rear' ? readOwnPn(form, setup) : form.read('theirPn', readPn)
  return (
    <CommandForm
      form={form}
      title={t('pushBack.permit.title', { train })}
      command={{
        type: 'permitPushBack',
        pushBackId: pushBack.id,
        noTrainBehind: form.ticked('noTrainBehind'),
        pn,
      }}
      submitLabel={t(contact === 'walked' ? 'send.submit' : 'pushBack.permit.submit')}
    >
      {we === 'advance' && (
        <Say to={rear}>
          {t('pushBack.permit.askRear', {
            train,
            line: runningLinePhrase(setup, request.on),
            reason: fromPack(pushBack.reason),
          })}
        </Say>
      )}
      <div className="spread">
        <p>{t('pushBack.permit.anyoneElse')}</p>
        <Link href={`/parties/${pushBack.id}`} className="button">
          {t('party.add')}
        </Link>
      </div>
      <Tick name="noTrainBehind" clause="Precaution.11" />
      <p className="quiet">{t('pushBack.permit.trainBehind')}</p>
      {we === 'rear' ? <OwnPnField /> : <TheirPnField from={rear} />}
    </CommandForm>
  )
}

function NextQuestion({ pushBack }: Props): ReactNode {
  const { position } = useStation()
  const isWayClear =
    gatesOpen(position, pushBack).length === 0 &&
    partiesBehind(position, pushBack).every(({ warned }) => warned !== null)
  const bar = barToPushing({ position, pushBack })
  if (bar)
    return (
      <section className="card stack">
        <h1>{t('pushBack.title.refused')}</h1>
        <Because refusal={bar} />
        <Say to={t('pushBack.whoAsks')}>{t('pushBack.say.refused', { why: say(bar.reason) })}</Say>
        {reportsInDoubt(position, pushBack).map(({ id, km }) => (
          <Link key={id} href={`${pathOf(pushBack)}/short/${id}`} className="button listed">
            {t('pushBack.short.button', { place: kmPhrase(km) })}
          </Link>
        ))}
        <div className="spread">
          <Link href={`${pathOf(pushBack)}/drop`} className="button">
            {t('pushBack.step.drop')}
          </Link>
          <Link href="/" className="button main" replace>
            {t('papers.done')}
          </Link>
        </div>
      </section>
    )
  return isWayClear ? <Permission pushBack={pushBack} /> : <ClearTheWay pushBack={pushBack} />
}

/** Leads from the request to the permission: the gates and parties together, and then the PN. */
export function Permit({ pushBack }: Props): ReactNode {
  const { position } = useStation()
  return (
    <div className="interview">
      <NextQuestion pushBack={pushBack} />
      <div className="stack">
        <section className="card stack">
          <h2>{t('pushBack.card', { train: pushBack.request.train })}</h2>
          {!barToPushing({ position, pushBack }) && <Readiness pushBack={pushBack} />}
          <p>
            <Link href={`${pathOf(pushBack)}/correct`} className="button">
              {t('pushBack.step.correct')}
            </Link>
          </p>
        </section>
        <Follows packs={PUSH_BACK_PACKS} />
      </div>
    </div>
  )
}

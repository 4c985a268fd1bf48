import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWho } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { packFor } from '../../../rulebook/packs'
import { blockSectionOf, runningLinePhrase } from '../../../station/block-section'
import { timeOf } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { InPlaceContext } from '../../../ui/form/in-place'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { say, t } from '../../../ui/words'
import { partyPhrase } from '../../parties/public'
import { PUSH_BACK_PACKS } from '../pack'
import { gatesOpen, partiesBehind, wayBack } from '../push-back'
import type { PushBack } from '../state'
import './clear-the-way.css'

interface Props {
  pushBack: PushBack
}

const Done = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="done">
    <Check /> {children}
  </p>
)

function GateClosed({ pushBack: { id }, gate }: Props & { gate: string }): ReactNode {
  const form = useForm({}, `#${gate}`)
  return (
    <CommandForm
      form={form}
      title={t('pushBack.gate.title', { gate })}
      command={{ type: 'reportGateClosed', pushBackId: id, gate, gateman: readWho(form, 'gateman') }}
      submitLabel={t('pushBack.gate.submit')}
      next={`/push-back/${id}`}
      noBack
    >
      <TextField name="gateman" />
    </CommandForm>
  )
}

function Gates({ pushBack }: Props): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const { train, on } = pushBack.request
  const open = gatesOpen(position, pushBack).map(({ name }) => name)
  const closed = (gate: string): PushBack['gates'][number] | undefined =>
    pushBack.gates.find((one) => one.gate === gate)
  const gates = blockSectionOf(setup, on.blockSectionId).gates.flatMap(({ name }) =>
    open.includes(name) || closed(name) ? name : [],
  )
  if (gates.length === 0) return null
  return (
    <InPlaceContext value={{ path: `/push-back/${pushBack.id}` }}>
      <Say to={t('pushBack.gate.whom', { gate: gates.join(', ') })}>
        {t('pushBack.gate.say', { train, line: runningLinePhrase(setup, on) })}
      </Say>
      {gates.map((gate) => {
        const report = closed(gate)
        return (
          <div key={gate} className="to-clear" role="group" aria-label={gate}>
            {report ? (
              <Done>{t('pushBack.gateClosed', { ...report, time: timeOf(report.at) })}</Done>
            ) : (
              <GateClosed pushBack={pushBack} gate={gate} />
            )}
          </div>
        )
      })}
      <p className="quiet">
        {t('pushBack.gate.hint')} <Clause of={[packFor(setup, PUSH_BACK_PACKS).cites.gates, 'Reading.19']} />
      </p>
    </InPlaceContext>
  )
}

function Parties({ pushBack }: Props): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const { request } = pushBack
  const parties = partiesBehind(position, pushBack)
  if (parties.length === 0) return null
  return (
    <>
      <Say to={parties.map(({ name }) => name).join(', ')}>
        {t('pushBack.party.say', {
          train: request.train,
          line: runningLinePhrase(setup, request.on),
          station: wayBack(setup, request).to,
        })}
      </Say>
      {parties.map((party) => {
        const answer = { type: 'answerForParty', pushBackId: pushBack.id, partyId: party.id } as const
        return (
          <div key={party.id} className="asked grouped" role="group" aria-label={say(partyPhrase(party))}>
            <h2 className="question">{t('pushBack.party.title', { party: partyPhrase(party) })}</h2>
            {party.warned === null ? (
              <div className="replies">
                <CommandButton command={{ ...answer, warned: true }}>{t('pushBack.warned')}</CommandButton>
                <CommandButton command={{ ...answer, warned: false }}>
                  {t('pushBack.notReached')}
                </CommandButton>
              </div>
            ) : (
              <Done>{t(party.warned ? 'pushBack.warned' : 'pushBack.notReached')}</Done>
            )}
          </div>
        )
      })}
      <p className="quiet">
        {t('pushBack.party.hint')} <Clause of={['Precaution.10']} />
      </p>
    </>
  )
}

/** Every gate and party on one screen, to be answered in whatever order they come to the telephone. */
export function ClearTheWay({ pushBack }: Props): ReactNode {
  return (
    <section className="card stack clear-the-way">
      <h1>{t('pushBack.clearTheWay')}</h1>
      <Gates pushBack={pushBack} />
      <Parties pushBack={pushBack} />
      <p>
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
      </p>
    </section>
  )
}

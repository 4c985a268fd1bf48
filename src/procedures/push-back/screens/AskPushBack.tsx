import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readTrain, TrainFields } from '../../../app/shared/fields'
import { Help } from '../../../app/shared/Help'
import { Follows, kilometreIn } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import type { Refusal } from '../../../kernel/refusal'
import { packFor } from '../../../rulebook/packs'
import { optional } from '../../../station/typed'
import type { Form } from '../../../ui/form/form'
import { Interview } from '../../../ui/form/Interview'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { say, t } from '../../../ui/words'
import { obstacleTo } from '../..'
import { PUSH_BACK_PACKS } from '../pack'
import { pertinent, wayOf, type Request } from '../request'
import { questionsFor, readAnswers } from './questions'

interface Props {
  form: Form
  answers: Request
  bar: Refusal | null
  onBack: () => void
}

function WhichTrain({ form, answers, bar, onBack }: Props): ReactNode {
  const { setup } = useStation().position
  const km = form.read('km', optional(kilometreIn(setup, answers.on.blockSectionId)))
  const request = { ...answers, ...readTrain(form), km }
  const way = bar ? 'refused' : wayOf(packFor(setup, PUSH_BACK_PACKS), request)
  return (
    <CommandForm
      form={form}
      title={t(`pushBack.title.${way}`)}
      command={{ type: 'askPushBack', request }}
      submitLabel={t(`pushBack.submit.${way}`)}
      onBack={onBack}
      next={({ fact, number }) => (fact.type === 'pushBackAsked' ? `/push-back/${number}` : '/')}
    >
      {bar && <Say to={t('pushBack.whoAsks')}>{t('pushBack.say.refused', { why: say(bar.reason) })}</Say>}
      {way === 'asked' && <Say to={t('pushBack.whoAsks')}>{t('pushBack.say.wait')}</Say>}
      <TrainFields />
      {!bar && (
        <TextField
          name="km"
          label={t('pushBack.km')}
          optional
          keypad="mostly-digits"
          placeholder={t('form.km.mainLine')}
        />
      )}
    </CommandForm>
  )
}

export function AskPushBack(): ReactNode {
  const { position } = useStation()
  const [, navigate] = useLocation()
  const form = useForm()
  const pack = packFor(position.setup, PUSH_BACK_PACKS)
  const given = readAnswers(form, position.setup, pack)
  const answers = given && pertinent(pack, given)
  const bar = answers && obstacleTo(position, { type: 'askPushBack', request: answers })
  return (
    <Interview
      form={form}
      help={<Help on="askPushBack" />}
      title={t('outOfCourse.push-back')}
      meanwhile={
        (!answers || wayOf(pack, answers) === 'asked') && (
          <Say to={t('pushBack.whoAsks')}>{t('pushBack.say.wait')}</Say>
        )
      }
      footnote={<Follows packs={PUSH_BACK_PACKS} />}
      questions={questionsFor(position.setup, pack, answers)}
      settled={bar !== null}
      onLeave={() => navigate('/', { replace: true })}
    >
      {(back) => answers && <WhichTrain form={form} answers={answers} bar={bar} onBack={back} />}
    </Interview>
  )
}

import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readTrain, TrainFields } from '../../../app/shared/fields'
import { Help } from '../../../app/shared/Help'
import { Follows } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { packFor } from '../../../rulebook/packs'
import { optional, readSpeed } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import type { Form } from '../../../ui/form/form'
import { answerTo, Interview, saidYes, yesOrNo, type Question } from '../../../ui/form/Interview'
import { TextField } from '../../../ui/form/TextField'
import { t, translated } from '../../../ui/words'
import { limitFor, questionsFor, type Answers, type Limit } from '../limit'
import { SPEED_PACKS, type Situation } from '../pack'

interface Props {
  form: Form
  situation: Situation
  answers: Answers
  limit: Exclude<Limit, { found: 'unanswered' }>
  onBack: () => void
}

function Finding({ limit }: Pick<Props, 'limit'>): ReactNode {
  if (limit.found === 'unmet')
    return (
      <>
        <p className="verdict held" role="status">
          {translated(limit.text)}
        </p>
        {limit.missing.map(({ text, clause }) => (
          <p key={text} className="because">
            {translated(text)} <Clause of={[clause]} />
          </p>
        ))}
      </>
    )
  const { speedKmph, upToKmph, text, clause } = limit
  const figure =
    speedKmph === null
      ? upToKmph && t('speed.upTo', { speed: upToKmph })
      : speedKmph === 'walking'
        ? t('paper.walking')
        : t('paper.speed', { speed: speedKmph })
  return (
    <div role="status">
      {figure && <p className="verdict averted">{figure}</p>}
      <p className="lead">
        {translated(text)} <Clause of={[clause]} />
      </p>
    </div>
  )
}

function Result({ form, situation, answers, limit, onBack }: Props): ReactNode {
  if (limit.found === 'unmet' || (limit.speedKmph ?? limit.upToKmph) === null)
    return (
      <section className="card stack">
        <h1>{translated(situation.title)}</h1>
        <Finding limit={limit} />
        <div className="spread">
          <button type="button" className="button" onClick={onBack}>
            {t('back')}
          </button>
          <Link href="/" className="button main" replace>
            {t('papers.done')}
          </Link>
        </div>
      </section>
    )
  return (
    <CommandForm
      form={form}
      title={translated(situation.title)}
      command={{
        type: 'issueSpeedCaution',
        situationId: situation.id,
        answers,
        instructedKmph: limit.upToKmph && form.read('speed', optional(readSpeed)),
        place: readRemark(form, 'place'),
        ...readTrain(form),
      }}
      submitLabel={t('send.submit')}
      onBack={onBack}
    >
      <Finding limit={limit} />
      <h2>{t('speed.toCautionOrder')}</h2>
      {limit.upToKmph !== null && (
        <TextField name="speed" label={t('speed.instructed')} keypad="digits" wide />
      )}
      <TrainFields />
      <TextField name="place" wide hint={t('speed.place.hint')} />
    </CommandForm>
  )
}

export function Speeds(): ReactNode {
  const pack = packFor(useStation().position.setup, SPEED_PACKS)
  const [, navigate] = useLocation()
  const form = useForm()
  const situation = pack.situations.find(({ id }) => answerTo(form, 'situation', [id]))
  const own = (id: string): string => `${situation?.id ?? ''}.${id}`
  const answers = Object.fromEntries(
    situation?.questions.map(({ id }) => [id, saidYes(form, own(id)) ?? undefined]) ?? [],
  )
  const limit = situation && limitFor(pack, situation, answers)
  const questions: Question[] = [
    {
      id: 'situation',
      text: t('speed.ask'),
      options: pack.situations.map(({ id, title }) => [id, translated(title)]),
    },
    ...(situation ? questionsFor(situation, answers).asked : []).map(({ id, text, clause }) => ({
      id: own(id),
      text: translated(text),
      clause,
      options: yesOrNo(),
    })),
  ]
  return (
    <Interview
      form={form}
      help={<Help on="issueSpeedCaution" />}
      title={t('procedure.speeds')}
      footnote={<Follows packs={SPEED_PACKS} />}
      questions={questions}
      onLeave={() => navigate('/', { replace: true })}
    >
      {(back) =>
        limit &&
        limit.found !== 'unanswered' && (
          <Result form={form} situation={situation} answers={answers} limit={limit} onBack={back} />
        )
      }
    </Interview>
  )
}

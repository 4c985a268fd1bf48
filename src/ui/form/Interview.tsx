import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react'
import { t } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { Clause } from '../Clause'
import { useBackSteps } from '../trail'
import type { Option } from './Choice'
import type { Slot } from './draft'
import type { Form } from './form'
import './interview.css'

export interface Question {
  id: string
  text: string
  options: readonly Option[]
  clause?: ClauseId
  hint?: string
  /** A way past the questions, for when there is no time for them. */
  shortcut?: ReactNode
}

const slotOf = (id: string): Slot => `answer#${id}`

export const answerTo = <const Value extends string>(
  form: Form,
  id: string,
  values: readonly Value[],
): Value | null => form.chosen(slotOf(id), values)

export const yesOrNo = (): Option[] => [
  ['yes', t('yes')],
  ['no', t('no')],
]

export function saidYes(form: Form, id: string): boolean | null {
  const answer = answerTo(form, id, ['yes', 'no'])
  return answer && answer === 'yes'
}

const optionChosen = (form: Form, { id, options }: Question): Option | undefined =>
  options.find(([value]) => value === form.text(slotOf(id)))

function Answers({ form, questions }: { form: Form; questions: Question[] }): ReactNode {
  return (
    <section className="card answers" aria-label={t('interview.answers')}>
      <h2>{t('interview.answers')}</h2>
      <ul className="plain-list listing">
        {questions.map((question, index) => (
          <li key={question.id} className="spread">
            <p>
              <span className="quiet">{question.text}</span>{' '}
              <strong>{optionChosen(form, question)?.[1]}</strong>
            </p>
            <button
              type="button"
              className="link"
              aria-label={t('setup.change', { name: question.text })}
              // A later answer may have rested on this one.
              onClick={() => form.draft.clear(questions.slice(index).map(({ id }) => slotOf(id)))}
            >
              {t('change')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}

interface Props {
  form: Form
  title: string
  /** Shown above every question. */
  meanwhile?: ReactNode
  footnote?: ReactNode
  /** Without the list of answers, for a small screen. */
  brief?: boolean
  /** Those that apply, given the answers so far. */
  questions: Question[]
  /** The answers already settle it, so nothing more is asked. */
  settled?: boolean
  onLeave: () => void
  /** What comes after the last question. */
  children: (back: () => void) => ReactNode
}

/** One question at a time. A tap answers it and brings the next. */
export function Interview({
  form,
  title,
  meanwhile,
  footnote,
  brief,
  questions,
  settled,
  onLeave,
  children,
}: Props): ReactNode {
  const answered = questions.filter((question) => optionChosen(form, question))
  const open = settled ? undefined : questions.find((question) => !answered.includes(question))
  const heading = useRef<HTMLHeadingElement>(null)
  const openId = open?.id
  useEffect(() => {
    window.scrollTo(0, 0)
    heading.current?.focus({ preventScroll: true })
  }, [openId])

  // What was typed about one train must not be found waiting for the next.
  const forget = useEffectEvent(form.draft.discard)
  useEffect(() => () => forget(), [])

  const behind = open ? questions.slice(0, questions.indexOf(open)) : answered
  useBackSteps(behind.length, back)

  function back(): void {
    const last = behind.at(-1)
    if (last) return form.draft.set(slotOf(last.id), '')
    onLeave()
  }

  return (
    <div className="interview">
      {open ? (
        <section className="card stack">
          <h1>{title}</h1>
          {meanwhile}
          <h2 ref={heading} tabIndex={-1} className="question">
            {open.text} {open.clause && <Clause of={[open.clause]} />}
          </h2>
          {open.hint && <p className="quiet">{open.hint}</p>}
          <div className="replies">
            {open.options.map(([value, label]) => (
              <button
                key={`${open.id}${value}`}
                type="button"
                className="button"
                onClick={() => form.draft.set(slotOf(open.id), value)}
              >
                {label}
              </button>
            ))}
          </div>
          <div className="spread">
            <button type="button" className="button" onClick={back}>
              {t('back')}
            </button>
            {open.shortcut}
          </div>
        </section>
      ) : (
        children(back)
      )}
      {!brief && (
        <div className="stack">
          {answered.length > 0 && <Answers form={form} questions={answered} />}
          {footnote}
        </div>
      )}
    </div>
  )
}

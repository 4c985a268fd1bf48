import { Check } from 'lucide-react'
import { useEffect, useEffectEvent, useId, useRef, type ReactElement, type ReactNode } from 'react'
import type { ClauseId } from '../../rulebook/clause-id'
import { classes } from '../classes'
import { Clause } from '../Clause'
import { useBackSteps } from '../trail'
import { t } from '../words'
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
  /** Questions of one group are asked on one screen. */
  group?: string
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

function Answers({
  form,
  questions,
  all,
}: {
  form: Form
  questions: Question[]
  all: Question[]
}): ReactNode {
  return (
    <section className="card answers" aria-label={t('interview.answers')}>
      <h2>{t('interview.answers')}</h2>
      <ul className="plain-list listing">
        {questions.map((question) => (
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
              onClick={() => form.draft.clear(all.slice(all.indexOf(question)).map(({ id }) => slotOf(id)))}
            >
              {t('change')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}

function Asked({ form, question }: { form: Form; question: Question }): ReactNode {
  const { id, text, clause, hint, options, group } = question
  const chosen = optionChosen(form, question)?.[0]
  const headingId = useId()
  return (
    <div className={classes('asked', group && 'grouped')} role="group" aria-labelledby={headingId}>
      <div>
        <h2 id={headingId} tabIndex={-1} className="question">
          {text} {clause && <Clause of={[clause]} />}
        </h2>
        {hint && <p className="quiet">{hint}</p>}
      </div>
      <div className="replies">
        {options.map(([value, label]) => (
          <button
            key={value}
            type="button"
            className="button"
            aria-pressed={group ? value === chosen : undefined}
            onClick={() => form.draft.set(slotOf(id), value)}
          >
            {value === chosen && <Check />}
            {label}
          </button>
        ))}
      </div>
    </div>
  )
}

interface Props {
  form: Form
  title: string
  /** The button that opens it. */
  help: ReactElement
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

/** One question, or one group of them, at a time. The tap that answers the last of them brings the next. */
export function Interview({
  form,
  title,
  help,
  meanwhile,
  footnote,
  brief,
  questions,
  settled,
  onLeave,
  children,
}: Props): ReactNode {
  const answered = questions.filter((question) => optionChosen(form, question))
  // A group can be answered in any order, and a question passed over may yet change what the answers settle.
  const due = settled ? questions.slice(0, answered.length) : questions
  const open = due.find((question) => !answered.includes(question))
  const shown = questions.filter(
    (question) => question === open || (open?.group && question.group === open.group),
  )
  const earlier = answered.filter((question) => !shown.includes(question))
  const card = useRef<HTMLElement>(null)
  const screen = open?.group ?? open?.id
  useEffect(() => {
    window.scrollTo(0, 0)
    card.current?.querySelector('h2')?.focus({ preventScroll: true })
  }, [screen])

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
        <section ref={card} className="card stack">
          <h1>{title}</h1>
          {meanwhile}
          {shown.map((question) => (
            <Asked key={question.id} form={form} question={question} />
          ))}
          <div className="spread">
            <div className="ways-out">
              <button type="button" className="button" onClick={back}>
                {t('back')}
              </button>
              {help}
            </div>
            {open.shortcut}
          </div>
        </section>
      ) : (
        children(back)
      )}
      {!brief && (
        <div className="stack">
          {earlier.length > 0 && <Answers form={form} questions={earlier} all={questions} />}
          {footnote}
        </div>
      )}
    </div>
  )
}

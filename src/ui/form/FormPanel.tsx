import { use, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'
import type { Refusal } from '../../kernel/refusal'
import { classes } from '../classes'
import { Because } from '../Clause'
import { t } from '../words'
import type { Slot } from './draft'
import { FormContext, labelOf, type Form } from './form'
import { InPlaceContext } from './in-place'
import { nextToType, useCursor } from './use-cursor'

export interface PanelProps {
  form: Form
  title: string
  lead?: ReactNode
  submitLabel?: string
  backLabel?: string
  aside?: ReactNode
  /** For a form that is the home screen, with nowhere to go back to. */
  noBack?: boolean
  /** It opens with the cursor in the first field that has to be typed. */
  startsTyping?: boolean
  children?: ReactNode
}

interface Props extends PanelProps {
  /** The button that opens it. In the footer it is always in reach, and takes no row of its own. */
  help: ReactElement
  /** What the protocols say of the form as it stands. */
  refusals: Refusal[]
  /** Whether there is something to record, in spite of any refusal. */
  submittable: boolean
  /** Resolves to why it did not take effect. */
  onSubmit: () => Promise<Refusal[]>
  onBack?: () => void
}

const MOST_NAMED = 2

/** What is typed but wrong comes before what is still empty. */
function stillNeeded(form: Form, missing: Slot[]): string {
  const wrong = missing.filter((slot) => form.text(slot) !== '')
  const labels = [...new Set((wrong.length > 0 ? wrong : missing).map(labelOf))]
  const named = labels.slice(0, MOST_NAMED).join(', ')
  const count = labels.length - MOST_NAMED
  const fields = count > 0 ? t('form.andMore', { named, count }) : named
  return t(wrong.length > 0 ? 'form.toCheck' : 'form.stillNeeded', { fields })
}

/** The button is never disabled: a tap on it leads to whatever is still missing. */
export function FormPanel({
  form,
  title,
  lead,
  submitLabel = t('record'),
  backLabel = t('back'),
  aside,
  noBack,
  startsTyping = false,
  children,
  help,
  refusals,
  submittable,
  onSubmit,
  onBack,
}: Props): ReactNode {
  const element = useRef<HTMLFormElement>(null)
  const busy = useRef(false)
  const [attempted, setAttempted] = useState(false)
  // The desk's answer, such as a wrong PIN, stands until something in the form is changed.
  const [answer, setAnswer] = useState<{ to: unknown; refusals: Refusal[] }>({ to: null, refusals: [] })
  const all = [...(answer.to === form.draft.texts ? answer.refusals : []), ...refusals]
  const missing = [
    ...new Set([...form.faulty, ...(submittable ? [] : refusals.flatMap(({ field }) => field ?? []))]),
  ]
  const ready = submittable && missing.length === 0
  const obstacle = all.find(({ field }) => !field)
  const moveOn = useCursor(element, missing, startsTyping)
  const inPlace = use(InPlaceContext) !== null
  const Heading = inPlace ? 'h2' : 'h1'

  /** Enter goes on to the next field to be typed, and submits only from the last. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return
    const field = event.target.closest<HTMLElement>('[data-field]')
    const next = nextToType(element.current, missing, field?.dataset.field)
    if (next) event.preventDefault()
    next?.focus()
  }

  function leadTo(slots: Slot[]): void {
    setAttempted(true)
    const selector = ['.obstacle', ...slots.map((slot) => `[data-field="${slot}"]`)].join()
    requestAnimationFrame(() => {
      const first = element.current?.querySelector(selector)
      first?.scrollIntoView({ block: 'center' })
      first?.querySelector<HTMLElement>('input, textarea')?.focus({ preventScroll: true })
    })
  }

  async function submit(): Promise<void> {
    if (busy.current) return
    if (!ready) return leadTo(missing)
    busy.current = true
    const refused = await onSubmit()
    busy.current = false
    setAnswer({ to: form.draft.texts, refusals: refused })
    if (refused.length === 0) setAttempted(false)
    else leadTo(refused.flatMap(({ field }) => field ?? []))
  }

  return (
    <FormContext value={{ form, refusals: all, attempted, moveOn }}>
      <div className={inPlace ? 'in-place' : classes('form-page', aside !== undefined && 'with-aside')}>
        <form
          ref={element}
          className={classes('form', !inPlace && 'card')}
          noValidate
          onKeyDown={onKeyDown}
          onSubmit={(event) => {
            event.preventDefault()
            void submit()
          }}
        >
          <Heading>{title}</Heading>
          {lead && <div className="form-lead">{lead}</div>}
          {obstacle && (
            <div className="obstacle" role="alert">
              <Because refusal={obstacle} />
            </div>
          )}
          <div className="fields">{children}</div>
          <footer>
            {!noBack && (
              <button type="button" className="button" onClick={onBack}>
                {backLabel}
              </button>
            )}
            {help}
            <p className="still-needed">{!obstacle && missing.length > 0 && stillNeeded(form, missing)}</p>
            <button type="submit" className={classes('button main', !ready && 'waiting')}>
              {submitLabel}
            </button>
          </footer>
        </form>
        {aside !== undefined && <aside>{aside}</aside>}
      </div>
    </FormContext>
  )
}

import { useId, useState, type ReactNode } from 'react'
import { classes } from '../classes'
import { t } from '../words'
import type { Chip } from './chips'
import type { Slot } from './draft'
import { useFieldMessage } from './FieldMessage'
import { labelOf, useFormState } from './form'

interface Props {
  name: Slot
  label?: string
  optional?: boolean
  /** `mostly-digits` starts on the number keypad, with a key to switch to letters. */
  keypad?: 'digits' | 'mostly-digits' | 'secret'
  lines?: number
  wide?: boolean
  placeholder?: string
  /** Shown inside the field, after the text. */
  echo?: string
  hint?: string
  /** One-tap answers, always in view. */
  chips?: readonly Chip[]
  /** Answers in a drop-down list; the first few are also chips while the field is empty. */
  suggestions?: readonly string[]
  /** Whether nothing more can follow what has been typed, so that the cursor moves on by itself. */
  isFinished?: (text: string) => boolean
  children?: ReactNode
}

const MOST_CHIPS = 3
const TAP_MS = 250

interface ChipsProps {
  field: Slot
  texts: readonly Chip[]
  children?: ReactNode
}

/** Each fills in a field with one tap. */
export function Chips({ field, texts, children }: ChipsProps): ReactNode {
  const { form, moveOn } = useFormState()
  function fill(text: string): void {
    form.draft.set(field, text)
    moveOn?.(field)
  }
  return (
    texts.length > 0 && (
      <div className="chips">
        {texts.map((chip) => {
          const { label, text } = typeof chip === 'string' ? { label: chip, text: chip } : chip
          return (
            <button key={text} type="button" className="chip" onClick={() => fill(text)}>
              {label}
            </button>
          )
        })}
        {children}
      </div>
    )
  )
}

export function TextField(props: Props): ReactNode {
  const { name, label = labelOf(name), keypad, lines, suggestions = [] } = props
  const { form, moveOn } = useFormState()
  const id = useId()
  const [typing, setTyping] = useState(false)
  const [letters, setLetters] = useState(false)
  const message = useFieldMessage(name, `${id}-message`, typing)
  const value = form.text(name)
  const chips = props.chips ?? (value === '' ? suggestions : [])
  const common = {
    id,
    value,
    placeholder: props.placeholder,
    autoComplete: 'off',
    'aria-invalid': message.invalid,
    'aria-describedby': `${id}-message`,
    onChange: ({ target }: { target: { value: string } }) => {
      setTyping(true)
      form.draft.set(name, target.value)
      if (target.value.length > value.length && props.isFinished?.(target.value)) moveOn?.(name)
    },
    // What the form filled in is replaced by typing, with no need to rub it out.
    onFocus: ({ target }: { target: { select: () => void } }) => {
      if (!(name in form.draft.texts) && !lines) target.select()
    },
    // A message that appeared at once would move the control that is being tapped.
    onBlur: () => setTimeout(setTyping, TAP_MS, false),
  }
  const inputMode = keypad === 'mostly-digits' ? (letters ? 'text' : 'tel') : keypad && 'numeric'

  return (
    <div className={classes('field', (props.wide ?? lines !== undefined) && 'wide')} data-field={name}>
      <label htmlFor={id}>
        {label}
        {props.optional && ` ${t('form.optional')}`}
      </label>
      <div className="box">
        {lines ? (
          <textarea {...common} rows={lines} />
        ) : (
          <input
            {...common}
            type={keypad === 'secret' ? 'password' : 'text'}
            inputMode={inputMode}
            spellCheck={false}
            list={suggestions.length > 0 ? `${id}-list` : undefined}
          />
        )}
        {props.echo && <span className="echo">{props.echo}</span>}
        {keypad === 'mostly-digits' && (
          <button
            type="button"
            className="keypad-switch"
            tabIndex={-1}
            onClick={() => {
              setLetters(!letters)
              document.getElementById(id)?.focus()
            }}
          >
            {t(letters ? 'form.digits' : 'form.letters')}
          </button>
        )}
      </div>
      <datalist id={`${id}-list`}>
        {suggestions.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
      {message.node}
      {!message.node && props.hint && (
        <p id={`${id}-message`} className="hint">
          {props.hint}
        </p>
      )}
      <Chips field={name} texts={chips.slice(0, MOST_CHIPS)} />
      {props.children}
    </div>
  )
}

import { useContext, type InputHTMLAttributes, type ReactNode } from 'react'
import { FillingContext } from './context'

interface FormProps {
  action: string
  /** Sent unseen. */
  values?: Record<string, string | number>
  className?: string
  children: ReactNode
}

export function Form({ action, values, className = 'stack', children }: FormProps): ReactNode {
  const { token } = useContext(FillingContext)
  return (
    <form method="post" action={action} className={className || undefined}>
      {Object.entries({ ...values, token }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  )
}

/** A problem with the form as a whole. That of one of its `fields` is told beside the field. */
export function Refusal({ fields = [] }: { fields?: string[] }): ReactNode {
  const { problem } = useContext(FillingContext)
  if (!problem || fields.includes(problem.field ?? '')) return null
  return (
    <p role="alert" className="problem">
      {problem.message}
    </p>
  )
}

function useField(name: string): { typed?: string; isWrong: boolean; told: ReactNode } {
  const { typed, problem } = useContext(FillingContext)
  const isWrong = problem?.field === name
  const told = isWrong && (
    <p role="alert" id={`${name}-problem`} className="problem">
      {problem.message}
    </p>
  )
  return { typed: typed[name], isWrong, told }
}

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  name: string
  label: string
  hint?: string
  value?: string
  rows?: number
}

/** A password is never sent back. */
export function Field({ name, label, hint, value, rows, ...input }: FieldProps): ReactNode {
  const { typed, isWrong, told } = useField(name)
  const shared = {
    id: name,
    name,
    defaultValue: input.type === 'password' ? undefined : (typed ?? value),
    'aria-invalid': isWrong || undefined,
    'aria-describedby':
      [hint && `${name}-hint`, isWrong && `${name}-problem`].filter(Boolean).join(' ') || undefined,
    autoFocus: isWrong,
  }
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      {hint && (
        <p id={`${name}-hint`} className="quiet">
          {hint}
        </p>
      )}
      {rows ? <textarea rows={rows} {...shared} /> : <input {...input} {...shared} />}
      {told}
    </div>
  )
}

interface ChoiceProps {
  name: string
  label: string
  /** Each value with its words. */
  options: Record<string, string>
  value?: string
}

export function Choice({ name, label, options, value }: ChoiceProps): ReactNode {
  const { typed = value, told } = useField(name)
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="row">
        {Object.entries(options).map(([option, words]) => (
          <label key={option} className="option">
            <input type="radio" name={name} value={option} defaultChecked={option === typed} required />
            {words}
          </label>
        ))}
      </div>
      {told}
    </fieldset>
  )
}

/** The form's one button, and the way out. */
export function Submit({ children, back }: { children: ReactNode; back?: string }): ReactNode {
  return (
    <div className="row">
      <button className="button main">{children}</button>
      {back && (
        <a className="button" href={back}>
          Cancel
        </a>
      )}
    </div>
  )
}

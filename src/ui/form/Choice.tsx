import { useId, type ReactNode } from 'react'
import type { FieldName, MessageKey } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { classes } from '../classes'
import { Clause } from '../Clause'
import { t } from '../words'
import type { Slot } from './draft'
import { useFieldMessage } from './FieldMessage'
import { labelOf, useFormState } from './form'

export type Option = readonly [value: string, label: string]

export function optionsOf<Value extends string>(
  values: readonly Value[],
  label: (value: Value) => string,
): Option[] {
  return values.map((value) => [value, label(value)])
}

interface ChoiceProps {
  name: Slot
  label?: string
  options: readonly Option[]
  /** Several may be chosen; read them with `form.list`. */
  several?: boolean
  stacked?: boolean
  clause?: ClauseId
  hint?: string
}

export function Choice({
  name,
  label = labelOf(name),
  options,
  several,
  stacked,
  clause,
  hint,
}: ChoiceProps): ReactNode {
  const { form } = useFormState()
  const id = useId()
  const message = useFieldMessage(name, id)
  const chosen = several ? form.list(name) : [form.text(name)]
  const toggled = (value: string): string =>
    (chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]).join()
  return (
    <fieldset className="field wide" data-field={name} aria-describedby={id}>
      <legend className="spread">
        {label} {clause && <Clause of={[clause]} short />}
      </legend>
      <div className={classes('options', stacked && 'stacked')}>
        {options.map(([value, text]) => (
          <label key={value} className="option">
            <input
              type={several ? 'checkbox' : 'radio'}
              name={id}
              checked={chosen.includes(value)}
              onChange={() => form.draft.set(name, several ? toggled(value) : value)}
            />
            <span>{text}</span>
          </label>
        ))}
      </div>
      {message.node}
      {!message.node && hint && (
        <p id={id} className="hint">
          {hint}
        </p>
      )}
    </fieldset>
  )
}

type TickName = { [Name in FieldName]: `tick.${Name}` extends MessageKey ? Name : never }[FieldName]

export function Tick({ name, clause }: { name: TickName; clause?: ClauseId }): ReactNode {
  const { form } = useFormState()
  const id = useId()
  const message = useFieldMessage(name, id)
  return (
    <div className="field wide tick" data-field={name}>
      <div className="spread">
        <label>
          <input
            type="checkbox"
            checked={form.ticked(name)}
            aria-invalid={message.invalid}
            aria-describedby={id}
            onChange={({ target }) => form.draft.set(name, target.checked ? 'yes' : '')}
          />
          <span>{t(`tick.${name}`)}</span>
        </label>
        {clause && <Clause of={[clause]} short />}
      </div>
      {message.node}
    </div>
  )
}

import type { ReactNode } from 'react'

interface PickProps<Value> {
  legend: string
  values: readonly Value[]
  chosen: Value
  label: (value: Value) => ReactNode
  onPick: (value: Value) => void
}

/** A setting that takes effect as it is tapped. */
export function Pick<Value extends string>({
  legend,
  values,
  chosen,
  label,
  onPick,
}: PickProps<Value>): ReactNode {
  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      <div className="options">
        {values.map((value) => (
          <label key={value} className="option">
            <input
              type="radio"
              name={values.join()}
              defaultChecked={value === chosen}
              onChange={() => onPick(value)}
            />
            {label(value)}
          </label>
        ))}
      </div>
    </fieldset>
  )
}

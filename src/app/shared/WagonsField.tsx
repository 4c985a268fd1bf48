import type { ReactNode } from 'react'
import { isSameVehicle } from '../../station/vehicles'
import { readWagonList } from '../../station/wagons/list'
import type { Slot } from '../../ui/form/draft'
import { useFormState } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'
import './wagons-field.css'

interface Props {
  name: Slot
  optional?: boolean
  /** The form's own last vehicle, which the list should end with. */
  lastVehicle?: string
}

/** A list of wagons, with what was made of it shown for checking. */
export function WagonsField({ name, optional, lastVehicle }: Props): ReactNode {
  const { form } = useFormState()
  const { wagons, passedOver } = readWagonList(form.text(name)).value
  const last = wagons.at(-1)?.number
  return (
    <TextField name={name} optional={optional} lines={4} hint={last ? undefined : t('wagons.hint')}>
      {last && (
        <div className="wagons-read">
          <p role="status">
            <strong>{t('wagons.read', { count: wagons.length, last })}</strong>
          </p>
          {lastVehicle && !isSameVehicle(lastVehicle, last) && (
            <p className="warning">{t('wagons.otherLast', { lastVehicle })}</p>
          )}
          {lastVehicle === '' && (
            <button type="button" className="chip" onClick={() => form.draft.set('lastVehicle', last)}>
              {t('wagons.useLast', { last })}
            </button>
          )}
          <details>
            <summary>{t('wagons.show')}</summary>
            <ol>
              {wagons.map(({ number, particulars }, index) => (
                <li key={index}>
                  <strong>{number}</strong> {particulars}
                </li>
              ))}
            </ol>
            {passedOver.length > 0 && (
              <p className="quiet">{t('wagons.passedOver', { lines: passedOver.join(' · ') })}</p>
            )}
          </details>
        </div>
      )}
    </TextField>
  )
}

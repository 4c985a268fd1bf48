import type { ReactNode } from 'react'
import { t } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import type { Slot } from '../../ui/form/draft'
import { useFormState } from '../../ui/form/form'

export const shortId = (): string => crypto.randomUUID().slice(0, 8)

/** A list of like rows within a form, such as crossings or gates. */
export function Rows({
  list,
  add,
  children,
}: {
  list: Slot
  add: string
  children: (row: string) => ReactNode
}): ReactNode {
  const { form } = useFormState()
  const rows = form.list(list)
  const keep = (kept: string[]): void => form.draft.set(list, kept.join())
  return (
    <>
      {rows.map((row) => (
        <div key={row} className="fields">
          {children(row)}
          <p>
            <button
              type="button"
              className="button"
              onClick={() => keep(rows.filter((other) => other !== row))}
            >
              {t('setup.remove')}
            </button>
          </p>
        </div>
      ))}
      {rows.length < LIMITS.perSection && (
        <p>
          <button type="button" className="button" onClick={() => keep([...rows, shortId()])}>
            {add}
          </button>
        </p>
      )}
    </>
  )
}

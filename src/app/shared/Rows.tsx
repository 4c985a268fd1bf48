import type { ReactNode } from 'react'
import { LIMITS } from '../../station/limits'
import type { Slot } from '../../ui/form/draft'
import { useFormState } from '../../ui/form/form'
import { t } from '../../ui/words'

export const shortId = (): string => crypto.randomUUID().slice(0, 8)

/** A list of like rows within a form, such as crossings or gates. */
export function Rows({
  list,
  add,
  most = LIMITS.perSection,
  children,
}: {
  list: Slot
  add: string
  most?: number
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
      {rows.length < most && (
        <p>
          <button type="button" className="button" onClick={() => keep([...rows, shortId()])}>
            {add}
          </button>
        </p>
      )}
    </>
  )
}

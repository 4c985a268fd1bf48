import type { ReactNode } from 'react'
import { FormContext, type Form } from './form'

/** Fields that take effect as they are typed in, with nothing to submit. */
export function LiveFields({ form, children }: { form: Form; children: ReactNode }): ReactNode {
  return (
    <FormContext value={{ form, refusals: [], attempted: false }}>
      <div className="fields screen-only">{children}</div>
    </FormContext>
  )
}

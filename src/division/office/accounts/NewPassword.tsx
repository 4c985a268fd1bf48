import type { ReactNode } from 'react'
import { Field } from '../page/forms'
import { PASSWORD } from './typed'

export function NewPassword(): ReactNode {
  const input = { type: 'password', autoComplete: 'new-password', required: true }
  const hint = `${PASSWORD.shortest} characters or more. A few unrelated words do well.`
  return (
    <>
      <Field name="password" label="New password" hint={hint} minLength={PASSWORD.shortest} {...input} />
      <Field name="again" label="The same again" {...input} />
    </>
  )
}

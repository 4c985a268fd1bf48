import type { FastifyInstance } from 'fastify'
import type { ReactNode } from 'react'
import type { Account } from '../../store/tables'
import { SIGNED_IN } from '../gate'
import { read, text } from '../input'
import type { Office } from '../office'
import { Field, Form, Refusal, Submit } from '../page/forms'
import { doneIn } from '../page/parts'
import { orAgain, show } from '../page/show'
import { at } from '../paths'
import { Problem } from '../problem'
import { accountOf, secretOf } from '../visit'
import { setPassword } from './accounts'
import { NewPassword } from './NewPassword'
import { withPassword } from './sign-ins'
import { newPasswordIn, PASSWORD } from './typed'

const TITLE = 'Your account'
const DONE = { changed: 'Your password is changed, and your other sign-ins have ended.' }

function OwnPassword({ account, children }: { account: Account; children?: ReactNode }): ReactNode {
  return (
    <Form action={at('/password')} className="card stack small">
      {children}
      <p>
        You are signed in as <b>{account.name}</b>, an {account.role}.
      </p>
      <Refusal fields={['present', 'password', 'again']} />
      <Field
        name="present"
        label="Present password"
        type="password"
        autoComplete="current-password"
        required
      />
      <NewPassword />
      <Submit back={at('/')}>Change the password</Submit>
    </Form>
  )
}

export function ownPasswordRoutes(app: FastifyInstance, office: Office): void {
  app.get('/password', SIGNED_IN, (request, reply) =>
    show(reply, TITLE, <OwnPassword account={accountOf(request)}>{doneIn(request.query, DONE)}</OwnPassword>),
  )

  app.post('/password', SIGNED_IN, (request, reply) =>
    orAgain(reply, TITLE, <OwnPassword account={accountOf(request)} />, async () => {
      const [{ name }, { body, ip: address }] = [accountOf(request), request]
      const { present } = read({ present: text(PASSWORD.longest) }, body)
      const password = newPasswordIn(body, name)
      const hash = await office.passwords.hash(password)
      const changed = await withPassword(
        office,
        { name, password: present, address },
        (transaction, account) =>
          setPassword(transaction, office.now(), account, hash, secretOf(request)).then(() => true),
      )
      // After a second tap, the new password is already the present one.
      if (!changed && !(await withPassword(office, { name, password, address }, () => Promise.resolve(true))))
        throw new Problem(403, 'That is not your present password.', 'present')
      return reply.redirect(at('/password', { done: 'changed' }), 303)
    }),
  )
}

import type { FastifyInstance } from 'fastify'
import type { ReactNode } from 'react'
import { ANYONE, SIGNED_IN } from '../gate'
import { read, textOrNone } from '../input'
import type { Office } from '../office'
import { Field, Form, Refusal, Submit } from '../page/forms'
import { doneIn } from '../page/parts'
import { orAgain, show } from '../page/show'
import { at } from '../paths'
import { Problem } from '../problem'
import { clearCookie, secretOf, setCookie, SIGN_IN_COOKIE } from '../visit'
import { hasAccounts } from './links'
import { endSignIn, signIn } from './sign-ins'

const TITLE = 'Sign in'
const DONE = { out: 'You have signed out.', ended: 'Your sign-in had ended, so nothing was done.' }

/** Only a page of the office, or the app's reading of a station, so that no link can send someone elsewhere. */
function nextIn(given: unknown): string {
  const { next } = read({ next: textOrNone(2000) }, given)
  return /^\/(office|#\/from-division)\/[\w%/?&=+.*~!'()-]*$/.test(next) ? next : at('/')
}

function SignIn({ next, children }: { next: string; children?: ReactNode }): ReactNode {
  return (
    <Form action={at('/sign-in')} values={{ next }} className="card stack">
      {children}
      <Refusal fields={['name', 'password']} />
      <Field name="name" label="Name" autoComplete="username" autoCapitalize="none" required />
      <Field name="password" label="Password" type="password" autoComplete="current-password" required />
      <Submit>Sign in</Submit>
      <p className="quiet">If you have forgotten your password, ask an administrator for a link.</p>
    </Form>
  )
}

export function signInRoutes(app: FastifyInstance, office: Office): void {
  app.get('/sign-in', ANYONE, async ({ query }, reply) =>
    show(
      reply,
      TITLE,
      <SignIn next={nextIn(query)}>
        {doneIn(query, DONE)}
        {!(await hasAccounts(office.store)) && (
          <p className="note">
            There is no account yet. Open the link that the server printed when it started.
          </p>
        )}
      </SignIn>,
    ),
  )

  app.post('/sign-in', ANYONE, ({ body, ip, cookies }, reply) =>
    orAgain(reply, TITLE, <SignIn next={nextIn(body)} />, async () => {
      const secret = await signIn(office, body, ip)
      if (!secret) throw new Problem(403, 'The name or the password is wrong.')
      const earlier = cookies[SIGN_IN_COOKIE]
      if (earlier) await endSignIn(office.store, earlier)
      return setCookie(reply, SIGN_IN_COOKIE, secret).redirect(nextIn(body), 303)
    }),
  )

  app.post('/sign-out', SIGNED_IN, async (request, reply) => {
    await endSignIn(office.store, secretOf(request))
    return clearCookie(reply, SIGN_IN_COOKIE).redirect(at('/sign-in', { done: 'out' }), 303)
  })
}

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { ReactNode } from 'react'
import { countGuess } from '../../attempts'
import type { Account } from '../../store/tables'
import { ANYONE } from '../gate'
import { read, text } from '../input'
import type { Office } from '../office'
import { Field, Form, Refusal, Submit } from '../page/forms'
import { orAgain, show } from '../page/show'
import { at } from '../paths'
import { Problem } from '../problem'
import { setCookie, SIGN_IN_COOKIE } from '../visit'
import { findAccount } from './accounts'
import { findLink, linkPath, spendLink, spentLink } from './links'
import { NewPassword } from './NewPassword'
import { signIn } from './sign-ins'
import { nameIn, newPasswordIn } from './typed'

interface Opened {
  secret: string
  /** None for the link that makes the first. */
  account: Account | undefined
}

async function opened(office: Office, { params, ip }: FastifyRequest): Promise<Opened> {
  const { secret } = read({ secret: text(100) }, params)
  const wasRight = await countGuess(office, `link from ${ip}`)
  const link = await findLink(office.store, office.now(), secret)
  if (!link) throw spentLink()
  await wasRight()
  return { secret, account: link.account ? await findAccount(office.store, link.account) : undefined }
}

const titleOf = ({ account }: Opened): string => (account ? 'Choose your password' : 'Make the first account')

function LinkForm({ secret, account }: Opened): ReactNode {
  return (
    <Form action={linkPath(secret)} className="card stack">
      {!account && <p>It is an administrator’s, which can add stations and other accounts.</p>}
      <Refusal fields={['name', 'password', 'again']} />
      <Field
        name="name"
        label="Name"
        hint="You sign in with this name, and the record shows it."
        value={account?.name}
        readOnly={account !== undefined}
        autoComplete="username"
        required
      />
      <NewPassword />
      <Submit>Save and sign in</Submit>
    </Form>
  )
}

const enter = (reply: FastifyReply, secret: string): FastifyReply =>
  setCookie(reply, SIGN_IN_COOKIE, secret).redirect(at('/'), 303)

async function choosePassword(
  office: Office,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const link = await opened(office, request)
  return orAgain(reply, titleOf(link), <LinkForm {...link} />, async () => {
    const name = link.account?.name ?? nameIn(request.body)
    const hash = await office.passwords.hash(newPasswordIn(request.body, name))
    return enter(reply, await spendLink(office, link.secret, name, hash))
  })
}

/** To open a link does not spend it, since a mail program may open it first. */
export function linkRoutes(app: FastifyInstance, office: Office): void {
  app.get('/links/:secret', ANYONE, async (request, reply) => {
    const link = await opened(office, request)
    return show(reply, titleOf(link), <LinkForm {...link} />)
  })

  app.post('/links/:secret', ANYONE, (request, reply) =>
    choosePassword(office, request, reply).catch(async (error: unknown) => {
      // A second tap finds the link spent by the first. Its name and password are then good for a sign-in.
      const isSpent = error instanceof Problem && error.status === 410
      const secret = isSpent && (await signIn(office, request.body, request.ip))
      if (!secret) throw error
      return enter(reply, secret)
    }),
  )
}

import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { ReactNode } from 'react'
import { countGuess } from '../../attempts'
import type { Account } from '../../store/tables'
import { ANYONE } from '../gate'
import { read, text } from '../input'
import type { Office } from '../office'
import { Field, Form, Refusal, Submit } from '../page/forms'
import { orAgain, show } from '../page/show'
import { at } from '../paths'
import { setCookie, SIGN_IN_COOKIE } from '../visit'
import { findAccount } from './accounts'
import { findLink, linkPath, spendLink, spentLink } from './links'
import { NewPassword } from './NewPassword'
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

/** To open a link does not spend it, since a mail program may open it first. */
export function linkRoutes(app: FastifyInstance, office: Office): void {
  app.get('/links/:secret', ANYONE, async (request, reply) => {
    const link = await opened(office, request)
    return show(reply, titleOf(link), <LinkForm {...link} />)
  })

  app.post('/links/:secret', ANYONE, async (request, reply) => {
    const link = await opened(office, request)
    return orAgain(reply, titleOf(link), <LinkForm {...link} />, async () => {
      const name = link.account?.name ?? nameIn(request.body)
      const hash = await office.passwords.hash(newPasswordIn(request.body, name))
      const secret = await spendLink(office, link.secret, name, hash)
      return setCookie(reply, SIGN_IN_COOKIE, secret).redirect(at('/'), 303)
    })
  })
}

import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Store } from '../../store/tables'
import { ADMINISTRATOR } from '../gate'
import { count, oneOf, read, text, textOrNone } from '../input'
import type { Office } from '../office'
import { doneIn } from '../page/parts'
import { orAgain, show } from '../page/show'
import { at } from '../paths'
import { notFound, Problem } from '../problem'
import { accountOf, derived, secretOf } from '../visit'
import { Accounts, LinkShown, NewAccount, OneAccount, Reset, type Listed } from './AccountPages'
import { changeAccount, findAccount, type Powers } from './accounts'
import { chargesOf, MOST_CHARGES, stationsTyped } from './charges'
import { addAccount, findLink, linkPath, resetPassword, type LinkSecret } from './links'
import { nameIn } from './typed'

const [ADD, RESET] = ['Add an account', 'Reset a password']

async function powersIn(store: Store, body: unknown): Promise<Powers> {
  const shape = { role: oneOf(['administrator', 'inspector']), stations: textOrNone(MOST_CHARGES * 20) }
  const { role, stations } = read(shape, body)
  return { role, stations: role === 'inspector' ? await stationsTyped(store, stations) : [] }
}

async function accountAt(store: Store, { params }: FastifyRequest): Promise<Listed> {
  const account = await findAccount(store, read({ id: text() }, params).id)
  if (!account) throw notFound()
  return { ...account, stations: await chargesOf(store, account.id) }
}

async function everyAccount(store: Store): Promise<Listed[]> {
  const accounts = await store
    .selectFrom('accounts')
    .selectAll()
    .orderBy('disabled')
    .orderBy('plain')
    .execute()
  const listed = new Map(accounts.map((one): [string, Listed] => [one.id, { ...one, stations: [] }]))
  for (const { account, station } of await store
    .selectFrom('charges')
    .selectAll()
    .orderBy('station')
    .execute())
    listed.get(account)?.stations.push(station)
  return [...listed.values()]
}

const linkSecretFor =
  (request: FastifyRequest): LinkSecret =>
  ({ id, links }) =>
    derived(request, 'link', id, links).toString('base64url')

export function accountRoutes(app: FastifyInstance, office: Office): void {
  const { store } = office

  app.get('/accounts', ADMINISTRATOR, async ({ query }, reply) =>
    show(
      reply,
      'Accounts',
      <>
        {doneIn(query, { saved: 'The account is saved.' })}
        <Accounts accounts={await everyAccount(store)} />
      </>,
    ),
  )

  app.get('/add-account', ADMINISTRATOR, (_, reply) => show(reply, ADD, <NewAccount />))
  app.post('/add-account', ADMINISTRATOR, (request, reply) =>
    orAgain(reply, ADD, <NewAccount />, async () => {
      const wanted = { name: nameIn(request.body), ...(await powersIn(store, request.body)) }
      const { id } = await addAccount(office, wanted, accountOf(request).name, linkSecretFor(request))
      return reply.redirect(at(`/accounts/${id}/link`), 303)
    }),
  )

  app.get('/accounts/:id', ADMINISTRATOR, async (request, reply) => {
    const account = await accountAt(store, request)
    return show(
      reply,
      account.name,
      <OneAccount account={account} isOwn={account.id === accountOf(request).id} />,
    )
  })
  app.post('/accounts/:id', ADMINISTRATOR, async (request, reply) => {
    const [account, { id, name }] = [await accountAt(store, request), accountOf(request)]
    return orAgain(
      reply,
      account.name,
      <OneAccount account={account} isOwn={account.id === id} />,
      async () => {
        const { state } = read({ state: oneOf(['enabled', 'disabled']) }, request.body)
        const wanted = { ...(await powersIn(store, request.body)), disabled: Number(state === 'disabled') }
        await changeAccount(office, account.id, wanted, { name, secret: secretOf(request) })
        const hasSteppedDown = account.id === id && wanted.role !== 'administrator'
        return reply.redirect(hasSteppedDown ? at('/') : at('/accounts', { done: 'saved' }), 303)
      },
    )
  })

  app.get('/accounts/:id/reset', ADMINISTRATOR, async (request, reply) =>
    show(reply, RESET, <Reset account={await accountAt(store, request)} />),
  )
  app.post('/accounts/:id/reset', ADMINISTRATOR, async (request, reply) => {
    const [account, { id, name }] = [await accountAt(store, request), accountOf(request)]
    return orAgain(reply, RESET, <Reset account={account} />, async () => {
      if (account.id === id) throw new Problem(409, 'Change your own password under your name, at the top.')
      const shown = { ...account, ...read({ links: count }, request.body) }
      await resetPassword(office, shown, name, linkSecretFor(request))
      return reply.redirect(at(`/accounts/${account.id}/link`), 303)
    })
  })

  app.get('/accounts/:id/link', ADMINISTRATOR, async (request, reply) => {
    const account = await accountAt(store, request)
    const secret = linkSecretFor(request)(account)
    const link = await findLink(store, office.now(), secret)
    const url = `${request.protocol}://${request.host}${linkPath(secret)}`
    return show(
      reply,
      'A link to choose a password',
      <LinkShown name={account.name} link={link && { ...link, url }} />,
    )
  })
}

// Every request to the office passes here. A route says who may use it, and one that names a station by `:code` is shown
// only to those who may see that station.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { timingSafeEqual } from 'node:crypto'
import type { Division } from '../division'
import { findStation } from '../journals/stations'
import { digestOf } from '../signatures'
import { stationsOf } from './accounts/charges'
import { signedInAs } from './accounts/sign-ins'
import { read, text, textOrNone } from './input'
import { notFound, Problem } from './problem'
import { FORM_COOKIE, formTokenOf, isSecret, newSecret, setCookie, SIGN_IN_COOKIE, visitOf } from './visit'

type Access = 'anyone' | 'signedIn' | 'administrator'

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access
    /** It is fetched by the app, which needs a status and not a page. */
    isData?: boolean
  }
}

export const ANYONE = { config: { access: 'anyone' } } as const
export const SIGNED_IN = { config: { access: 'signedIn' } } as const
export const ADMINISTRATOR = { config: { access: 'administrator' } } as const

/** A code in capitals can be longer than it was typed. */
const LONGEST_CODE = 200

const isReading = ({ method }: FastifyRequest): boolean => method === 'GET' || method === 'HEAD'

/** The browser's own word counts first, since a proxy may have changed the host. */
function isFromHere({ headers, host }: FastifyRequest): boolean {
  const [site, origin = ''] = [headers['sec-fetch-site'], headers.origin]
  if (site !== undefined) return site === 'same-origin'
  return URL.canParse(origin) && new URL(origin).host === host
}

async function admit(division: Division, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const [{ access }, visit] = [request.routeOptions.config, visitOf(request)]
  if (!isReading(request) && !isFromHere(request))
    throw new Problem(403, 'That form was not sent from the office’s own page, so nothing was done.')
  if (access === 'anyone') {
    const kept = request.cookies[FORM_COOKIE]
    visit.secret = isSecret(kept) ? kept : newSecret()
    if (visit.secret !== kept) setCookie(reply, FORM_COOKIE, visit.secret)
    return
  }

  const secret = request.cookies[SIGN_IN_COOKIE]
  const account = isSecret(secret) ? await signedInAs(division, secret) : undefined
  if (!account) throw new Problem(401, 'Sign in at the office first.')
  Object.assign(visit, { account, secret })
  if (request.routeOptions.url?.includes('/:code')) {
    const { code } = read({ code: text(LONGEST_CODE) }, request.params)
    const own = stationsOf(division.store, account).select('code').where('code', '=', code)
    visit.held = (await own.executeTakeFirst()) && (await findStation(division.store, code))
    if (!visit.held) throw notFound()
  }
  if (access !== 'signedIn' && account.role !== 'administrator')
    throw new Problem(403, 'Only an administrator may do this.')
}

function insistOnToken(request: FastifyRequest): void {
  const { token } = read({ token: textOrNone() }, request.body)
  if (!timingSafeEqual(Buffer.from(digestOf(token)), Buffer.from(digestOf(formTokenOf(request)))))
    throw new Problem(
      403,
      'That form is out of date, or this browser keeps no cookie for the office. Nothing was done. Open the page again. From another machine, the address must begin with https.',
    )
}

export function guard(app: FastifyInstance, division: Division): void {
  app.addHook('onRoute', ({ config, url }) => {
    if (!config?.access) throw new Error(`${url} does not say who may use it.`)
  })
  // After the server's limit on requests, and before any body is read.
  app.addHook('preParsing', async (request, reply) => {
    await admit(division, request, reply)
  })
  app.addHook('preHandler', (request, _, done) => {
    if (!isReading(request)) insistOnToken(request)
    done()
  })
}

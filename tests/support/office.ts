// Someone at the office, with a browser's cookies and a form's token, but with no socket.
import type { FastifyInstance } from 'fastify'
import { firstAccountLink } from '../../src/division/office/routes'
import type { TestDivision } from './division'

export const PASSWORD = 'lamp gravel monsoon 7'

type Values = Record<string, string>

const ENTITIES: Values = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'" }
const unescaped = (html: string) => html.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)

/** A page's own words. */
const wordsOf = (html: string) =>
  unescaped((/<main.*<\/main>/s.exec(html)?.[0] ?? html).replace(/<[^>]*>/g, ' '))
    .replace(/\s+/g, ' ')
    .replace(/ ([.,:])/g, '$1')

/** The unseen values of each form on a page that posts to this address. */
export function formsIn(html: string, action: string): Values[] {
  return [...html.matchAll(/<form[^>]* action="([^"]*)".*?<\/form>/gs)]
    .filter(([, to = '']) => unescaped(to) === action)
    .map(([form]) =>
      Object.fromEntries(
        [...form.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map(([, name = '', value = '']) => [
          name,
          unescaped(value),
        ]),
      ),
    )
}

export class OfficeClient {
  readonly cookies: Values = {}

  constructor(
    private readonly server: FastifyInstance,
    private readonly address = '127.0.0.1',
  ) {}

  /** One request, as it is given. */
  async send(method: 'GET' | 'HEAD' | 'POST', url: string, form?: Values, headers: Values = {}) {
    const response = await this.server.inject({
      ...{ method, url, cookies: this.cookies, remoteAddress: this.address },
      headers: { ...(form && { 'content-type': 'application/x-www-form-urlencoded' }), ...headers },
      payload: form && new URLSearchParams(form).toString(),
    })
    for (const { name, value } of response.cookies) this.cookies[name] = value
    const { statusCode: status, body: html, rawPayload: bytes } = response
    return { url, status, html, bytes, headers: response.headers, words: wordsOf(html) }
  }

  private async followed(page: Page): Promise<Page> {
    return page.status === 303 ? this.get(String(page.headers.location)) : page
  }

  async get(url: string): Promise<Page> {
    return this.followed(await this.send('GET', url))
  }

  async post(url: string, form: Values): Promise<Page> {
    return this.followed(await this.send('POST', url, form, { 'sec-fetch-site': 'same-origin' }))
  }

  /** Opens a page, and sends its form with these values typed in. */
  async submit(url: string, typed: Values = {}, action = url): Promise<Page> {
    const page = await this.get(url)
    const [form] = formsIn(page.html, action)
    if (!form) throw new Error(`${url} has no form for ${action}: ${page.words}`)
    return this.post(action, { ...form, ...typed })
  }

  signIn(name: string, password = PASSWORD) {
    return this.submit('/office/sign-in', { name, password })
  }

  choosePassword(link: string, name = '', password = PASSWORD) {
    return this.submit(link, { name, password, again: password })
  }

  /** For a form that needs a sign-in. */
  async token() {
    return formsIn((await this.get('/office/password')).html, '/office/password')[0]?.token ?? ''
  }

  async isSignedIn() {
    return (await this.send('GET', '/office/')).status === 200
  }
}

export interface Page {
  url: string
  status: number
  html: string
  bytes: Buffer
  headers: Record<string, unknown>
  words: string
}

/** The words of each row of a page's tables. */
export const rowsOn = ({ html }: Page) =>
  [...html.matchAll(/<tr><th scope="row">.*?<\/tr>/gs)].map(([row]) => wordsOf(row).trim())

export const linkOn = ({ words }: Page) => /\/office\/links\/[\w-]+/.exec(words)?.[0] ?? ''

/** The first account, signed in. */
export async function administratorOf(
  { server, division }: Pick<TestDivision, 'server' | 'division'>,
  name = 'Asha',
) {
  const client = new OfficeClient(server)
  await client.choosePassword((await firstAccountLink(division)) ?? '', name)
  return client
}

/** Another account, signed in. `page` is the address at which an administrator changes it. */
export async function colleagueOf(
  { server }: Pick<TestDivision, 'server'>,
  administrator: OfficeClient,
  name: string,
  stations = '',
  role = 'inspector',
) {
  const shown = await administrator.submit('/office/add-account', { name, role, stations })
  const client = new OfficeClient(server)
  await client.choosePassword(linkOn(shown))
  return Object.assign(client, { page: shown.url.replace(/\/link$/, '') })
}

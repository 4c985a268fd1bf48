import { expect, it } from 'vitest'
import { onEachEngine, testDivision } from '../../../../tests/support/division'
import {
  administratorOf,
  colleagueOf,
  formsIn,
  linkOn,
  OfficeClient,
  PASSWORD,
} from '../../../../tests/support/office'
import { DAY_MS, MINUTE_MS } from '../../../station/time'
import { GUESSES } from '../../attempts'
import { firstAccountLink, resetLink } from './links'
import { SIGN_IN } from './sign-ins'

const ANOTHER = 'another set of words'

onEachEngine((engine) => {
  it('makes one first account, however many processes and people try at once', async () => {
    const at = await testDivision(engine)
    // Two connections to one SQLite file would block each other within this one process.
    const second = engine === 'postgres' ? await testDivision(at.place) : at
    const links = await Promise.all(
      [at, second].map(async ({ division }) => (await firstAccountLink(division)) ?? ''),
    )
    const [link = '', other = ''] = links
    const client = new OfficeClient(at.server)
    expect((await client.get('/office/')).words).toContain('There is no account yet')

    for (const [name, password, again, says] of [
      ['Asha', 'short', 'short', '12 characters or more'],
      ['Asha', 'aaaaaaaaaaaaaa', 'aaaaaaaaaaaaaa', 'too easy'],
      ['Asha', PASSWORD, ANOTHER, 'two passwords differ'],
      ['(command line)', PASSWORD, PASSWORD, 'begins with a letter'],
      ['A'.repeat(61), PASSWORD, PASSWORD, '60 characters at most'],
      ['As\0ha', PASSWORD, PASSWORD, 'cannot be used'],
    ] as const) {
      const page = await client.submit(link, { name, password, again })
      expect([page.status, page.words]).toEqual([400, expect.stringContaining(says)])
      expect(page.html).toContain(`value="${name.replace('\0', '')}"`)
      expect(page.html).not.toContain(PASSWORD)
    }

    const [{ token = '' } = {}] = formsIn((await client.get(link)).html, link)
    const elsewhere = new OfficeClient(second.server)
    Object.assign(elsewhere.cookies, client.cookies)
    const typed = { token, password: PASSWORD, again: PASSWORD }
    const tries = await Promise.all([
      client.post(link, { ...typed, name: 'One' }),
      elsewhere.post(link, { ...typed, name: 'Two' }),
      elsewhere.post(other, { ...typed, name: 'Three' }),
    ])
    expect(tries.map(({ status }) => status).sort()).toEqual([200, 410, 410])
    expect(await at.division.store.selectFrom('accounts').select('role').execute()).toEqual([
      { role: 'administrator' },
    ])
    expect(await firstAccountLink(second.division)).toBeNull()
  })

  it('keeps a sign-in in a confined cookie, and ends it when idle, when old, and when asked', async () => {
    const at = await testDivision(engine)
    await administratorOf(at)
    const client = new OfficeClient(at.server)
    const [form] = formsIn((await client.get('/office/search?text=7')).html, '/office/sign-in')
    const signIn = (changes = {}) =>
      client.send(
        'POST',
        '/office/sign-in',
        { ...form, name: ' ASHA ', password: PASSWORD, ...changes },
        { 'sec-fetch-site': 'same-origin' },
      )
    const { headers } = await signIn()
    expect(headers.location).toBe('/office/search?text=7')
    expect(headers['set-cookie']).toMatch(
      /^office-sign-in=[\w-]{43}; Path=\/office; HttpOnly; Secure; SameSite=Strict$/,
    )
    for (const next of ['//elsewhere.example/office/', 'https://elsewhere.example', '/office/\n'])
      expect((await signIn({ next })).headers.location).toBe('/office/')

    at.clock.now += SIGN_IN.idleMinutes * MINUTE_MS
    expect(await client.isSignedIn()).toBe(false)
    await signIn()
    for (let minutes = 20; minutes <= SIGN_IN.hours * 60; minutes += 20) {
      at.clock.now += 20 * MINUTE_MS
      expect(await client.isSignedIn()).toBe(minutes < SIGN_IN.hours * 60)
    }
    await signIn()
    const kept = { ...client.cookies }
    expect((await client.submit('/office/', {}, '/office/sign-out')).words).toContain('You have signed out')
    Object.assign(client.cookies, kept)
    expect(await client.isSignedIn()).toBe(false)
  })

  it('limits guesses by name, by address and at links, and tells nothing of which names exist', async () => {
    const at = await testDivision(engine)
    const administrator = await administratorOf(at)
    const from = (host: number) => new OfficeClient(at.server, `192.0.2.${host}`)
    for (let guess = 0; guess <= GUESSES.most; guess++) {
      const [known, unknown] = [
        await from(guess).signIn('asha', ANOTHER),
        await from(guess).signIn('nobody', ANOTHER),
      ]
      expect([known.status, known.words]).toEqual([guess < GUESSES.most ? 403 : 429, unknown.words])
    }
    expect((await from(50).signIn('Asha')).words).toContain('Too many wrong tries')
    expect(await administrator.isSignedIn()).toBe(true)

    at.clock.now += GUESSES.minutes * MINUTE_MS
    for (let guess = 0; guess < SIGN_IN.guessesFromAddress; guess++)
      expect((await from(60).signIn(`name ${guess}`)).status).toBe(403)
    expect([(await from(60).signIn('Asha')).status, (await from(61).signIn('Asha')).status]).toEqual([
      429, 200,
    ])

    const link = (await resetLink(at.division, 'asha')) ?? ''
    for (let guess = 0; guess < GUESSES.most; guess++)
      expect((await from(70).get(`${link}x`)).status).toBe(410)
    expect([(await from(70).get(link)).status, (await from(71).get(link)).status]).toEqual([429, 200])
    at.clock.now += DAY_MS
    expect((await from(71).get(link)).status).toBe(410)
  })

  it('adds, changes, resets and disables accounts, each time ending their other sign-ins', async () => {
    const at = await testDivision(engine)
    await at.joined('DMO')
    await at.joined('OTH')
    const administrator = await administratorOf(at)
    const add = (name: string, stations = '') =>
      administrator.submit('/office/add-account', { name, role: 'inspector', stations })
    const refused = await add('Ravi', 'dmo, XYZ')
    expect([refused.words, refused.html]).toEqual([
      expect.stringContaining('has no station XYZ'),
      expect.stringContaining('dmo, XYZ'),
    ])
    expect((await add('ASHA')).words).toContain('already an account')
    const shown = await add('Ravi', 'dmo')
    expect([linkOn(await add('Ravi', 'dmo')), linkOn(await administrator.get(shown.url))]).toEqual([
      linkOn(shown),
      linkOn(shown),
    ])

    const [ravi, phone, page] = [
      new OfficeClient(at.server),
      new OfficeClient(at.server),
      shown.url.replace('/link', ''),
    ]
    expect((await ravi.choosePassword(linkOn(shown))).words).toMatch(/1 station\..* DMO /)
    expect([(await phone.get(linkOn(shown))).status, linkOn(await administrator.get(shown.url))]).toEqual([
      410,
      '',
    ])

    await phone.signIn('Ravi')
    const change = (present: string) =>
      ravi.submit('/office/password', { present, password: ANOTHER, again: ANOTHER })
    expect((await change('not the right one')).words).toContain('not your present password')
    for (let tap = 0; tap < 2; tap++)
      expect((await change(PASSWORD)).words).toContain('Your password is changed')
    expect([await ravi.isSignedIn(), await phone.isSignedIn(), (await phone.signIn('Ravi')).status]).toEqual([
      true,
      false,
      403,
    ])

    const save = (stations: string, state = 'enabled') =>
      administrator.submit(page, { role: 'inspector', stations, state })
    await save('DMO')
    expect(await ravi.isSignedIn()).toBe(true)
    await save('oth')
    expect(await ravi.isSignedIn()).toBe(false)
    await ravi.signIn('Ravi', ANOTHER)
    expect([
      (await ravi.get('/office/stations/DMO')).status,
      (await ravi.get('/office/stations/OTH')).status,
    ]).toEqual([404, 200])

    const [form = {}] = formsIn((await administrator.get(`${page}/reset`)).html, `${page}/reset`)
    const link = linkOn(await administrator.post(`${page}/reset`, form))
    expect(linkOn(await administrator.post(`${page}/reset`, form))).toBe(link)
    expect([await ravi.isSignedIn(), (await ravi.signIn('Ravi', ANOTHER)).status]).toEqual([false, 403])
    const [{ token = '' } = {}] = formsIn((await ravi.get(link)).html, link)
    const choose = (password: string) => ravi.post(link, { token, name: 'Ravi', password, again: password })
    const taps = [...(await Promise.all([choose(PASSWORD), choose(PASSWORD)])), await choose(ANOTHER)]
    expect(taps.map(({ status }) => status)).toEqual([200, 200, 410])
    const unused = (await resetLink(at.division, 'Ravi')) ?? ''
    expect(await ravi.isSignedIn()).toBe(true)

    await save('OTH', 'disabled')
    expect([
      await ravi.isSignedIn(),
      (await ravi.signIn('Ravi')).status,
      (await ravi.get(unused)).status,
    ]).toEqual([false, 403, 410])
    expect([await resetLink(at.division, 'Ravi'), await resetLink(at.division, 'Nobody')]).toEqual([
      null,
      null,
    ])
    const { words } = await administrator.get('/office/record')
    for (const deed of [
      'Ravi: added as inspector of DMO',
      'Ravi: password reset',
      'Ravi: now inspector of OTH, disabled',
    ])
      expect(words).toContain(`Asha Changed an account ${deed}`)

    // Neither the log nor the database has a secret.
    const tables = (['accounts', 'links', 'signins', 'audit', 'attempts'] as const).map((table) =>
      at.division.store.selectFrom(table).selectAll().execute(),
    )
    const written = at.logged.join() + JSON.stringify(await Promise.all(tables))
    expect(written).toContain('/office/links/:secret')
    for (const secret of [
      PASSWORD,
      ANOTHER,
      link.slice(-43),
      unused.slice(-43),
      form.token,
      ...Object.values(administrator.cookies),
    ])
      expect(written).not.toContain(secret)
    expect(at.logged.join()).not.toMatch(/Ravi|Asha/)
  })

  it('never loses the last administrator, even when two step down at once', async () => {
    const at = await testDivision(engine)
    const asha = await administratorOf(at)
    const page = /\/office\/accounts\/[\w-]+/.exec((await asha.get('/office/accounts')).html)?.[0] ?? ''
    // One who has yet to choose a password does not count.
    await asha.submit('/office/add-account', { name: 'Invited', role: 'administrator' })
    for (const typed of [
      { role: 'inspector', state: 'enabled' },
      { role: 'administrator', state: 'disabled' },
    ])
      expect((await asha.submit(page, typed)).words).toContain('the last administrator')
    expect((await asha.submit(`${page}/reset`)).status).toBe(409)

    const bala = await colleagueOf(at, asha, 'Bala', '', 'administrator')
    const stepDown = { role: 'inspector', state: 'enabled' }
    const pages = await Promise.all([asha.submit(page, stepDown), bala.submit(bala.page, stepDown)])
    expect(pages.map(({ status }) => status).sort()).toEqual([200, 409])
  })
})

import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { fileOf, findingsIn } from '../../../../tests/support/backups'
import { BusyStation, sendAs } from '../../../../tests/support/busy-station'
import { stray } from '../../../../tests/support/commands'
import { onEachEngine, testDivision } from '../../../../tests/support/division'
import { administratorOf, colleagueOf, formsIn, rowsOn, type Page } from '../../../../tests/support/office'
import { rowsOf } from '../../../../tests/support/simulated-tablet'
import { CODE_PREFIX } from '../../../exchange/division'
import { longFingerprintOf } from '../../../exchange/keys'
import { qrOf } from '../../../exchange/qr'
import { DAY_MS, MINUTE_MS } from '../../../station/time'
import { digestOf } from '../../signatures'
import { STATIONS_A_PAGE } from './overview-routes'

const codeOn = ({ words }: Page) => /\w{4}-\w{4}-\w{4}/.exec(words)?.[0]
const DMO = '/office/stations/DMO'

onEachEngine((engine) => {
  it('shows each station as it last stood, and first those that need attention', async () => {
    const at = await testDivision(engine)
    const [bad, newer] = [new BusyStation().haveBadDay(), new BusyStation()]
    at.clock.now = bad.now
    await sendAs(at, 'AAA', 'Quietpet', new BusyStation())
    const { upload } = await sendAs(at, 'BAD', 'Badgarh', bad)
    newer.must({ type: 'writeNote', text: 'Note' })
    const later = rowsOf(newer.entries).map(({ number, text }) => {
      const changed = text.replace('noteWritten', 'ofALaterVersion')
      return { number, text: changed, hash: digestOf(changed) }
    })
    await (await at.joined('NEW')).upload(later, 0, later.length, { station: 'Newnagar' })
    await at.joined('NIL')
    const office = await administratorOf(at)
    expect(rowsOn(await office.get('/office/?find=bad'))).toEqual([expect.stringContaining('still reading')])
    await at.catchUp()

    // Time passing at the office makes nothing overdue: only what was so when the station was heard.
    at.clock.now += 600 * MINUTE_MS
    await office.signIn('Asha')
    expect(rowsOn(await office.get('/office/'))).toEqual([
      expect.stringMatching(
        /^Newnagar.*Cannot read entry 7: update the server.*with 1 entry after it not read/,
      ),
      expect.stringMatching(
        /^Badgarh \(BAD\) 10 h ago.*A\. Example.*BCN\/E 31402 Not secured: 2 cases 1 open failure 2 new irregularities$/,
      ),
      'NIL Never Never heard No entry has come.',
      expect.stringMatching(/^Quietpet.*None Nothing, when last heard$/),
    ])
    await upload()
    expect(rowsOn(await office.get('/office/?find=BADG'))).toEqual([
      expect.stringMatching(/1 pilot overdue.*1 rake over free time/),
    ])
    expect((await office.get('/office/stations/BAD')).words).toMatch(
      /Overdue by 8 h 30 min.*BOXN\/E at Coal Siding.*Over by 5 h/,
    )

    // An entry that is still to come may be the pilot's arrival.
    const { length } = bad.entries
    bad.must({ type: 'writeNote', text: 'Not yet sent' })
    await upload(length)
    const [waiting] = rowsOn(await office.get('/office/?find=bad'))
    expect(waiting).toMatch(/1 entry still waiting.*As it stood at 21\.12\.2026 .* \(10 h ago\)/)
    expect(waiting).not.toMatch(/overdue|over free/)
    expect(rowsOn(await office.get('/office/?only=attention'))).toHaveLength(3)

    const more = Array.from({ length: 120 }, (_, index) => ({
      code: `Z${1000 + index}`,
      name: '',
      waiting: 0,
    }))
    await at.division.store.insertInto('stations').values(more).execute()
    // With these out of reach, the page cannot be reading them.
    for (const table of ['entries', 'lines', 'terms', 'checkpoints', 'audit'])
      await sql.raw(`alter table ${table} rename to hidden_${table}`).execute(at.division.store)
    at.clock.now += 2 * DAY_MS
    await office.signIn('Asha')
    expect(rowsOn(await office.get('/office/'))).toHaveLength(STATIONS_A_PAGE)
    const end = await office.get('/office/?page=99')
    expect([end.words, rowsOn(end).at(-1)]).toEqual([
      expect.stringContaining('101 to 124 of 124'),
      expect.stringMatching(/2 days ago.*Not heard for over a day/),
    ])
    for (const query of [
      'page=0',
      'page=1e3',
      'find=a%00',
      `find=${'a'.repeat(61)}`,
      'find=a&find=b',
      'only=x',
      'done=x',
    ])
      expect((await office.get(`/office/?${query}`)).status, query).toBe(400)
    const failed = await office.get('/office/record')
    expect([failed.status, failed.html.includes('audit')]).toEqual([500, false])
  })

  it('adds a station, and shows its code until it is used, whatever is tapped twice', async () => {
    const at = await testDivision(engine)
    const office = await administratorOf(at)
    const add = (code: string) => office.submit('/office/add-station', { code })
    const refused = await add('D/MO')
    expect([refused.status, refused.html]).toEqual([400, expect.stringContaining('value="D/MO"')])
    await add('OOPS')
    expect(
      (await office.submit('/office/stations/OOPS', {}, '/office/stations/OOPS/remove')).words,
    ).toContain('no station yet')
    expect((await add(' dmo')).words).toContain('Next, make a code')
    const [form = {}, ...others] = formsIn((await add('DMO')).html, `${DMO}/code`)
    expect(others).toEqual([])
    expect((await office.post(`${DMO}/code`, { ...form, purpose: 'restore' })).words).toContain(
      'no entry of DMO to restore',
    )

    const [shown, again] = await Promise.all([
      office.post(`${DMO}/code`, form),
      office.post(`${DMO}/code`, form),
    ])
    const code = codeOn(shown) ?? ''
    expect([codeOn(again), codeOn(await office.get(shown.url))]).toEqual([code, code])
    expect(shown.html).toContain(qrOf(CODE_PREFIX + code.replaceAll('-', '')).path)
    expect(shown.words).toContain('until 22.12.2026 06:00')
    const colleague = await colleagueOf(at, office, 'Bala', '', 'administrator')
    expect(codeOn(await colleague.get(shown.url))).toBeUndefined()
    expect((await colleague.get(DMO)).words).toContain('made by Asha, is unused')
    expect(
      (await colleague.post(`${DMO}/code`, { ...form, token: await colleague.token() })).words,
    ).toContain('has not been voided')

    const tablet = at.tablet()
    expect(await tablet.join({ purpose: 'join', station: 'DMO', code })).toMatchObject({ status: 200 })
    expect((await office.get(shown.url)).words).toContain('A tablet has used this code')
    expect((await office.post(`${DMO}/remove`, form)).status).toBe(409)
    const journal = rowsOf(new BusyStation().entries)
    await tablet.upload(journal)
    const restoring = codeOn(await office.submit(DMO, { purpose: 'restore' }, `${DMO}/code`)) ?? ''
    expect(codeOn(await office.post(`${DMO}/code`, form))).toBeUndefined()
    expect(await at.tablet().join({ purpose: 'restore', code: restoring })).toMatchObject({ status: 200 })

    const revoking = `${DMO}/tablets/${tablet.signer.key}/revoke`
    await office.get(revoking)
    expect((await tablet.upload(journal)).refused).toBeUndefined()
    for (let tap = 0; tap < 2; tap++)
      expect((await office.submit(revoking)).words).toContain('Revoked 21.12.2026')
    expect((await tablet.upload(journal)).refused).toBe('revoked')
    const named = `DMO Tablet ${longFingerprintOf(tablet.signer.key)}`
    expect(
      rowsOn(await office.get('/office/record?station=dmo'))
        .map((row) => row.replace(/^.*? Asha /, ''))
        .sort(),
    ).toEqual([
      'Added a station DMO',
      `Enrolled a tablet ${named}`,
      expect.stringContaining('Let a tablet restore'),
      'Made a code DMO To join',
      'Made a code DMO To restore',
      `Revoked a tablet ${named}`,
    ])
    expect(at.logged.join()).not.toMatch(new RegExp(`${code}|${code.replaceAll('-', '')}`))
  })

  it('marks irregularities as seen for one account and one history, and lets a fork be read and chosen', async () => {
    const at = await testDivision(engine)
    const [books, parted] = [new BusyStation(), new BusyStation()]
    books.must(stray('P1', 'coal'))
    const { upload } = await sendAs(at, 'DMO', 'Demopuram', books)
    await at.catchUp()
    const office = await administratorOf(at)
    const inspector = await colleagueOf(at, office, 'Ravi', 'DMO')
    const [stale = {}] = formsIn((await inspector.get(DMO)).html, `${DMO}/seen`)
    books.must(stray('P2', 'port'))
    await upload()
    await at.catchUp()
    const marked = await inspector.post(`${DMO}/seen`, stale)
    expect(
      rowsOn(marked)
        .slice(0, 2)
        .map((row) => /New.*(P\d)/.exec(row)?.[1]),
    ).toEqual(['P2', undefined])
    await inspector.submit(DMO, {}, `${DMO}/seen`)
    await inspector.post(`${DMO}/seen`, stale)
    expect((await inspector.get('/office/')).words).not.toContain('irregularit')
    expect((await office.get('/office/')).words).toContain('2 new irregularities')

    const other = await at.joined('DMO')
    Object.assign(parted, { entries: books.entries.slice(0, parted.entries.length) })
    parted.must(stray('P3', 'mine'))
    await other.upload(rowsOf(parted.entries))
    expect((await inspector.get('/office/')).words).toContain('Two tablets')
    const page = await inspector.get(DMO)
    expect(page.words).toContain(
      `DMO-02: kept apart Parts From DMO-01 after entry 6 Tablet ${longFingerprintOf(other.signer.key)} Holds 7 entries`,
    )
    expect(page.words).toContain(`has joined: ${longFingerprintOf(at.division.signer.key)}`)
    expect(page.html).not.toMatch(/\/choose|\/revoke|\/code/)

    const chosen = await office.submit(`${DMO}/branches/DMO-02/choose`)
    expect(chosen.words).toContain('DMO-01: set aside')
    expect(chosen.words).not.toMatch(/Two tablets|P1/)
    await at.catchUp()
    await inspector.post(`${DMO}/seen`, stale)
    expect((await inspector.get('/office/')).words).toContain('1 new irregularity')

    for (const branch of ['DMO-01', 'DMO-02']) {
      const address = `${DMO}/branches/${branch}/files`
      const { files } = JSON.parse((await inspector.get(address)).html) as { files: string[] }
      const texts = await Promise.all(
        files.map(async (name, index) => fileOf((await inspector.get(`${address}/${index}`)).html, name)),
      )
      expect([texts.length, await findingsIn(...texts)]).toEqual([1, []])
      expect((await inspector.get(`${address}/1`)).status).toBe(404)
      expect(chosen.html).toContain(`href="/#/from-division/DMO/${branch}/diary"`)
      expect((await office.get('/office/record')).words).toContain(`Ravi Exported DMO The journal, ${branch}`)
    }
  })

  it('keeps hostile names as text on every page, under a policy that allows no script', async () => {
    const at = await testDivision(engine)
    const hostile = `x"><img src=x onerror=alert(1)>`
    const [books, code] = [new BusyStation(), '<I>/?#%']
    books.must(stray(hostile, 'coal'))
    await sendAs(at, code, hostile, books)
    await at.catchUp()
    const office = await administratorOf(at, hostile)
    const station = `/stations/${encodeURIComponent(code)}`
    expect((await office.get('/office/')).html).toContain(`href="/office${station}"`)
    for (const path of [
      '/',
      station,
      `${station}/figures`,
      '/figures',
      '/accounts',
      '/record',
      `/search?by=train&text=${encodeURIComponent(hostile)}`,
    ]) {
      const { words, html, headers } = await office.get(`/office${path}`)
      expect(words, path).toContain(hostile)
      expect(html, path).not.toMatch(/<(img|script|i)\b| style=/i)
      expect(headers).toMatchObject({
        'cache-control': 'no-store',
        'content-security-policy': expect.stringMatching(/^default-src 'none'; style-src 'self';/) as unknown,
      })
    }
    expect((await office.post('/office/add-station', { code: 'A'.repeat(70_000) })).status).toBe(413)
  })
})

import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { openStore, type Place } from '../../src/division/store/open'
import { stationsBehind } from '../../src/division/views/advance'
import type { Served } from '../support/served'
import { median } from './processes'

const [WARM_UPS, RUNS] = [10, 60]

interface Side {
  place: Place
  server: Served
}

/** Resolves to how long the server took to read what it still had to. */
async function caughtUp({ place }: Side) {
  const [store, began] = [await openStore(place), performance.now()]
  while ((await stationsBehind(store)).length > 0) await sleep(1000)
  const ms = performance.now() - began
  assert.deepEqual(
    await store.selectFrom('views').select('station').where('stuckAt', 'is not', null).execute(),
    [],
  )
  await store.destroy()
  return ms
}

const cookiesIn = ({ headers }: Response) =>
  headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ')

/** Makes the first account by the printed link. Gives the function that times the division's page. */
async function signedIn({ server: { said, origin } }: Side) {
  const link = /\S+$/.exec(said.find((line) => line.includes('first account')) ?? '')?.[0] ?? ''
  const form = await fetch(link)
  const [token = '', password] = [/name="token" value="([^"]+)"/.exec(await form.text())?.[1], randomUUID()]
  const made = await fetch(link, {
    method: 'POST',
    redirect: 'manual',
    headers: { cookie: cookiesIn(form), origin },
    body: new URLSearchParams({ token, name: 'Benchmark', password, again: password }),
  })
  return async () => {
    const began = performance.now()
    const page = await fetch(`${origin}/office/`, {
      redirect: 'manual',
      headers: { cookie: cookiesIn(made) },
    })
    assert.match(await page.text(), /Sample S\d{4}/)
    return performance.now() - began
  }
}

export async function measureOverview(short: Side, long: Side) {
  const readingBehindMs = await caughtUp(long)
  await caughtUp(short)
  const sides = [
    { open: await signedIn(short), ms: [] as number[] },
    { open: await signedIn(long), ms: [] as number[] },
  ]
  for (let run = -WARM_UPS; run < RUNS; run++)
    for (const { open, ms } of run % 2 ? sides : sides.toReversed()) {
      const time = await open()
      if (run >= 0) ms.push(time)
    }
  const [shortMs = NaN, longMs = NaN] = sides.map(({ ms }) => median(ms))
  return { overviewGrowth: longMs / shortMs, overviewMs: { short: shortMs, long: longMs }, readingBehindMs }
}

// Stations upload while the server is killed under them, and while requests and answers are lost and repeated.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { openStore, type Place } from '../../src/division/store/open'
import { answerSchema, isReceiptBy, type Receipt } from '../../src/exchange/division'
import { Chance } from '../walk/chance'
import { eachOf, enrolFleet, post, SHORT, type Station } from './fleet'
import { startServer } from './processes'

const MOST_IN_A_BATCH = 8
const MOST_TRIES = 500
const FAULT_ONE_IN = 12

/** Receipted entries that are missing, changed, or stored more than once. */
async function countLost(place: Place, receipts: Map<Station, Receipt>) {
  const store = await openStore(place)
  let lost = 0
  for (const [station, { last }] of receipts) {
    const rows = await store
      .selectFrom('branches')
      .innerJoin('entries', 'entries.branch', 'branches.id')
      .select(['number', 'text'])
      .where('station', '=', station.code)
      .execute()
    for (const { number, text } of station.journal(last)) {
      const copies = rows.filter((row) => row.number === number)
      if (copies.length !== 1 || copies[0]?.text !== text) lost++
    }
  }
  await store.destroy()
  return lost
}

export async function measureKills(place: Place, count: number, wanted: number) {
  const { stations, serverKey } = await enrolFleet(place, count)
  const chance = new Chance(1)
  const receipts = new Map<Station, Receipt>()
  const seen = { kills: 0, killedInFlight: 0, dropped: 0, repeated: 0, wentBack: 0 }
  let [starting, inFlight, copied, isDown] = [startServer(place), 0, 0, false]

  /** The kills are spread evenly over the work, each a moment after a request has left. */
  function killIfDue() {
    if (isDown || seen.kills >= wanted || copied < ((seen.kills + 1) * count * SHORT) / (wanted * 1.2)) return
    isDown = true
    void starting.then(async (server) => {
      await sleep(chance.below(5))
      if (inFlight > 0) {
        seen.kills++
        seen.killedInFlight += inFlight
        await (starting = server.stop('SIGKILL').then(() => startServer(place)))
      }
      isDown = false
    })
  }

  async function send(station: Station, after: number, last: number, signal?: AbortSignal) {
    const upload = station.upload(after, last)
    const { origin } = await starting
    inFlight++
    killIfDue()
    const text = await post(origin, upload, signal)
      .then((response) => response.text())
      .catch(() => null)
    inFlight--
    return text === null ? null : answerSchema.parse(JSON.parse(text))
  }

  await eachOf(stations, async (station) => {
    for (let [held, tries] = [0, 0]; held < SHORT; tries++) {
      assert(tries < MOST_TRIES, `${station.code} never finished`)
      const last = Math.min(held + 1 + chance.below(MOST_IN_A_BATCH), SHORT)
      const [drops, repeats] = [chance.oneIn(FAULT_ONE_IN), chance.oneIn(FAULT_ONE_IN)]
      // Cut off at some point on the way there or back.
      const signal = drops ? AbortSignal.timeout(chance.below(60)) : undefined
      const [answer] = await Promise.all([
        send(station, held, last, signal),
        repeats && send(station, held, last),
      ])
      seen.dropped += Number(drops && !answer)
      seen.repeated += Number(repeats)
      if (!answer) continue
      if (answer.kind === 'gap') {
        // The server has lost what it gave a receipt for. Sending it again would hide that.
        seen.wentBack++
        return
      }
      assert(answer.kind === 'copied' && isReceiptBy(answer.receipt, serverKey), JSON.stringify(answer))
      receipts.set(station, answer.receipt)
      copied += last - held
      held = last
    }
  })
  await (await starting).stop('SIGKILL')
  return { ...seen, receipted: copied, lost: await countLost(place, receipts) }
}

import assert from 'node:assert/strict'
import type { Place } from '../../src/division/store/open'
import type { Served } from '../support/served'
import { eachOf, enrolFleet, LONG, post, SHORT, type Station, type Upload } from './fleet'
import { median, peakBytesOf, startBare, startServer } from './processes'

const STATIONS_A_TURN = 100

/** The other is paused meanwhile, or the server's reading behind its receipts would slow the bare route. */
async function turnOf(measured: Served, other: Served, uploads: Upload[], times: number[]) {
  other.child.kill('SIGSTOP')
  const began = performance.now()
  await eachOf(uploads, async (upload) => {
    const sent = performance.now()
    const answer = (await (await post(measured.origin, upload)).json()) as { kind?: string }
    times.push(performance.now() - sent)
    assert.equal(answer.kind, 'copied')
  })
  other.child.kill('SIGCONT')
  return performance.now() - began
}

async function compare(server: Served, bare: Served, stations: Station[], after: number, last: number) {
  const ms = { server: [] as number[], bare: [] as number[] }
  let spent = 0
  for (let at = 0; at < stations.length; at += STATIONS_A_TURN) {
    const uploads = stations.slice(at, at + STATIONS_A_TURN).map((station) => station.upload(after, last))
    await turnOf(bare, server, uploads, ms.bare)
    spent += await turnOf(server, bare, uploads, ms.server)
  }
  return {
    entriesABatch: last - after,
    receiptMs: median(ms.server),
    bareMs: median(ms.bare),
    entriesPerSecond: (stations.length * (last - after) * 1000) / spent,
  }
}

/** Every station sends a few entries, one more, and then the rest of the long history. It leaves the server running. */
export async function measureIngest(place: Place, barePlace: Place, count: number) {
  const { stations, serverKey } = await enrolFleet(place, count)
  const [server, bare] = [await startServer(place), await startBare(barePlace, serverKey)]
  const batches = [
    await compare(server, bare, stations, 0, SHORT),
    await compare(server, bare, stations, SHORT, SHORT + 1),
    await compare(server, bare, stations, SHORT + 1, LONG),
  ]
  await bare.stop()
  const figures = {
    ingestVsBare: Math.max(...batches.map(({ receiptMs, bareMs }) => receiptMs / bareMs)),
    entriesPerSecond: batches.at(-1)?.entriesPerSecond,
    batches,
  }
  return { server, figures, peakBytes: () => peakBytesOf(server) }
}

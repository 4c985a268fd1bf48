// A tablet's side of the division's protocol, with no storage, for tests that need to send what a real one would not.
import { randomBytes } from 'node:crypto'
import { digestOf, signerFor, type Signer } from '../../src/division/signatures'
import {
  authorization,
  DIVISION_PATH,
  textOfRequest,
  type Answer,
  type Joined,
  type Joining,
} from '../../src/exchange/division'
import { endingFor, entryLine, type Header } from '../../src/journal/format/backup'
import { chained } from '../../src/journal/format/entry'
import { NO_PREVIOUS, type RawEntry } from '../../src/journal/format/row'
import type { Recorded } from '../../src/kernel/registry'
import { MORNING } from './station'

export type Send = (
  method: 'GET' | 'POST',
  url: string,
  headers: Record<string, string>,
  body?: string,
) => Promise<{ status: number; text: string }>

/** As a tablet would store them. */
export function rowsOf(entries: readonly Recorded[]): RawEntry[] {
  let previous = NO_PREVIOUS
  return entries.map((recorded) => {
    const { entry, text } = chained(recorded, previous)
    previous = entry.hash
    return { number: entry.number, hash: entry.hash, text }
  })
}

export class SimulatedTablet {
  readonly signer: Signer

  constructor(
    private readonly send: Send,
    private readonly serverKey: string,
    secretKey = randomBytes(32).toString('hex'),
  ) {
    this.signer = signerFor(secretKey)
  }

  headersFor(route: string, body = '') {
    const digest = digestOf(body)
    const signature = this.signer.sign(textOfRequest(this.serverKey, route, digest))
    return { authorization: authorization(this.signer.key, digest, signature), 'content-type': 'text/plain' }
  }

  ask(route: string, body?: string) {
    return this.send(
      body === undefined ? 'GET' : 'POST',
      `/${DIVISION_PATH}${route}`,
      this.headersFor(route, body),
      body,
    )
  }

  /** The answer or the refusal, with its status. */
  async post<Expected>(route: string, body: string) {
    const { status, text } = await this.ask(route, body)
    return { status, ...(JSON.parse(text) as Expected & { refused?: string; message?: string }) }
  }

  join(joining: Joining) {
    return this.post<Joined>('join', JSON.stringify(joining))
  }

  /** A backup of a journal's entries after `after`, up to `last`. */
  fileOf(journal: readonly RawEntry[], after = 0, last = journal.length, changes: Partial<Header> = {}) {
    const header: Header = {
      ...{
        stationDesk: 'backup',
        format: 1,
        station: 'Demopuram',
        code: 'DMO',
        practice: false,
        madeAt: MORNING,
      },
      ...{
        first: after + 1,
        last,
        previous: journal[after - 1]?.hash ?? NO_PREVIOUS,
        hash: journal[last - 1]?.hash ?? '',
      },
      ...{ follows: after > 0 ? 'earlier' : null, key: this.signer.key, ...changes },
    }
    const lines = [JSON.stringify(header), ...journal.slice(after, last).map((row) => entryLine(row, true))]
    const text = `${lines.join('\n')}\n`
    return `${text}${JSON.stringify(endingFor(digestOf(text), this.signer.secretKey))}\n`
  }

  upload(journal: readonly RawEntry[], after = 0, last = journal.length, changes: Partial<Header> = {}) {
    return this.post<Answer>(
      `entries?waiting=${journal.length - last}`,
      this.fileOf(journal, after, last, changes),
    )
  }
}

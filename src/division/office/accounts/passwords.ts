import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { Problem } from '../problem'

export interface Cost {
  N: number
  r: number
  p: number
}

/** OWASP's figures for scrypt. One hash takes 128 MB. */
const COST: Cost = { N: 2 ** 17, r: 8, p: 1 }
export const HASHES = { atOnce: 2, waiting: 20 } as const
const [SALT_BYTES, HASH_BYTES] = [16, 32]

const written = ({ N, r, p }: Cost, salt: Buffer, hash: Buffer): string =>
  ['scrypt', N, r, p, salt.toString('hex'), hash.toString('hex')].join('$')

/** A hash keeps its own cost, so the cost can be raised without losing any password. */
export class Passwords {
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(private readonly cost: Cost = COST) {}

  async hash(password: string): Promise<string> {
    const salt = randomBytes(SALT_BYTES)
    return written(this.cost, salt, await this.work(password, salt, this.cost))
  }

  /** With no hash it does the same work, so that the time taken does not tell which names have accounts. */
  async matches(password: string, stored: string | null): Promise<boolean> {
    const against = stored ?? written(this.cost, randomBytes(SALT_BYTES), randomBytes(HASH_BYTES))
    const [, N, r, p, salt = '', hash = ''] = against.split('$')
    const cost = { N: Number(N), r: Number(r), p: Number(p) }
    return timingSafeEqual(
      await this.work(password, Buffer.from(salt, 'hex'), cost),
      Buffer.from(hash, 'hex'),
    )
  }

  private async work(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
    if (this.running < HASHES.atOnce) this.running++
    else if (this.waiting.length < HASHES.waiting) await new Promise<void>((go) => this.waiting.push(go))
    else throw new Problem(429, 'Too many people are signing in at once. Try again in a moment.')
    const options = { ...cost, maxmem: 256 * cost.r * (cost.N + cost.p) }
    try {
      return await new Promise((resolve, reject) =>
        scrypt(password.normalize('NFKC'), salt, HASH_BYTES, options, (error, hash) =>
          error ? reject(error) : resolve(hash),
        ),
      )
    } finally {
      // Its turn passes straight to the next in line.
      const next = this.waiting.shift()
      if (next) next()
      else this.running--
    }
  }
}

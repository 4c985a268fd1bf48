// The tablet's Ed25519 and SHA-256, by Node's own code, which is many times quicker.
import { createHash, createPrivateKey, createPublicKey, sign, verify } from 'node:crypto'
import { publicKeyOf } from '../exchange/keys'

export const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex')

export interface Signer {
  key: string
  secretKey: string
  sign: (message: Uint8Array) => string
}

const inJwk = (hex: string): string => Buffer.from(hex, 'hex').toString('base64url')
const jwkOf = (key: string): Record<string, string> => ({ kty: 'OKP', crv: 'Ed25519', x: inJwk(key) })

export function signerFor(secretKey: string): Signer {
  const key = publicKeyOf(secretKey)
  const secret = createPrivateKey({ format: 'jwk', key: { ...jwkOf(key), d: inJwk(secretKey) } })
  return { key, secretKey, sign: (message) => sign(null, message, secret).toString('hex') }
}

export const hasSigned = (key: string, message: Uint8Array, signature: string): boolean =>
  verify(null, message, createPublicKey({ format: 'jwk', key: jwkOf(key) }), Buffer.from(signature, 'hex'))

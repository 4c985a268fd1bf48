// Who is asking, as the gate found it, and the cookies that say so.
import type { CookieSerializeOptions } from '@fastify/cookie'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { createHmac, randomBytes } from 'node:crypto'
import type { Held } from '../journals/stations'
import type { Account } from '../store/tables'
import { OFFICE_PATH } from './paths'

export interface Visit {
  account?: Account
  /** The sign-in's cookie, or a stranger's. The database never has it. */
  secret?: string
  /** The station that the address names. */
  held?: Held
}

export const SIGN_IN_COOKIE = 'office-sign-in'
/** Ties the forms that need no sign-in to one browser. */
export const FORM_COOKIE = 'office-form'

const COOKIE: CookieSerializeOptions = { path: OFFICE_PATH, secure: true, httpOnly: true, sameSite: 'strict' }

export const setCookie = (reply: FastifyReply, name: string, secret: string): FastifyReply =>
  reply.setCookie(name, secret, COOKIE)
export const clearCookie = (reply: FastifyReply, name: string): FastifyReply =>
  reply.clearCookie(name, COOKIE)

export const newSecret = (): string => randomBytes(32).toString('base64url')
export const isSecret = (text: string | undefined): text is string => /^[\w-]{43}$/.test(text ?? '')

const visits = new WeakMap<FastifyRequest, Visit>()

export function visitOf(request: FastifyRequest): Visit {
  const visit = visits.get(request) ?? {}
  visits.set(request, visit)
  return visit
}

function known<Key extends keyof Visit>(request: FastifyRequest, key: Key): NonNullable<Visit[Key]> {
  const value = visitOf(request)[key]
  if (value === undefined) throw new Error(`The access that this route declares gives it no ${key}.`)
  return value
}

export const accountOf = (request: FastifyRequest): Account => known(request, 'account')
export const secretOf = (request: FastifyRequest): string => known(request, 'secret')
export const stationOf = (request: FastifyRequest): Held => known(request, 'held')

/**
 * A secret that only this browser's cookie can give again. Codes and links are made so, which lets a reload or a second
 * tap show the same one though only its digest is stored.
 */
export const derived = (request: FastifyRequest, ...purpose: (string | number)[]): Buffer =>
  createHmac('sha256', secretOf(request)).update(JSON.stringify(purpose)).digest()

export const formTokenOf = (request: FastifyRequest): string => derived(request, 'form').toString('base64url')

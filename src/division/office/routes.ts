import type { FastifyInstance } from 'fastify'
import type { Division } from '../division'

export const OFFICE_PATH = '/office'

export function officeRoutes(_server: FastifyInstance, _division: Division): Promise<void> {
  return Promise.resolve()
}

/** The address, from `OFFICE_PATH` on, that makes the first account. Null once there is one. */
export function firstAccountLink(_division: Division): Promise<string | null> {
  return Promise.resolve(null)
}

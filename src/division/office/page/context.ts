import { createContext, type Context } from 'react'
import type { Problem } from '../problem'

/** What a page's forms need to know. */
export interface Filling {
  token: string
  /** What was sent, when the page is shown again with a problem. */
  typed: Partial<Record<string, string>>
  problem?: Problem
}

export const FillingContext: Context<Filling> = createContext({ token: '', typed: {} })

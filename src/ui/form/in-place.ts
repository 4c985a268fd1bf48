import { createContext, type Context } from 'react'
import type { Texts } from './draft'

/** A form that stands inside another screen's card, and not on a screen of its own. */
export interface InPlace {
  /** The address at which it is a whole screen. The two share a draft. */
  path: string
  /** What the tap that opened it has already answered. */
  answered?: Texts
  close?: () => void
}

export const InPlaceContext: Context<InPlace | null> = createContext<InPlace | null>(null)

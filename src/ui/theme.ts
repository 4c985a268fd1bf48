import * as z from 'zod/mini'
import { kept } from './kept'

export const THEMES = ['device', 'day', 'sun', 'night'] as const
export type Theme = (typeof THEMES)[number]

const choice = kept('localStorage', 'theme', z.enum(THEMES))
const [dark, stark] = [matchMedia('(prefers-color-scheme: dark)'), matchMedia('(prefers-contrast: more)')]
let chosen: Theme = choice.read() ?? 'device'

function paint(): void {
  const devices = dark.matches ? 'night' : stark.matches ? 'sun' : 'day'
  document.documentElement.dataset.theme = chosen === 'device' ? devices : chosen
}

export const chosenTheme = (): Theme => chosen

/** The light belongs to the room, so the choice is the device's and not a person's. */
export function chooseTheme(theme: Theme): void {
  choice.write((chosen = theme))
  paint()
}

export function startTheme(): void {
  for (const query of [dark, stark]) query.addEventListener('change', paint)
  paint()
}

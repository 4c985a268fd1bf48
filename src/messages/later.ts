import { about } from './en/about'
import { division } from './en/division'
import { exercises } from './en/exercises'
import { help } from './en/help'
import { languages } from './en/languages'
import { outlets } from './en/outlets'
import { printing } from './en/printing'

/** The shared messages that the board can do without. `ui/english.ts` adds them after it has shown. */
export const LATER_PARTS: Record<string, string>[] = [
  about,
  division,
  exercises,
  help,
  languages,
  outlets,
  printing,
]

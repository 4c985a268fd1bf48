import { backup } from './en/backup'
import { books } from './en/books'
import { custody } from './en/custody'
import { exchange } from './en/exchange'
import { fields } from './en/fields'
import { inspection } from './en/inspection'
import { mainLine } from './en/main-line'
import { papers } from './en/papers'
import { refusals } from './en/refusals'
import { screens } from './en/screens'
import { wagons } from './en/wagons'
import { working } from './en/working'

type Shared = typeof backup &
  typeof books &
  typeof custody &
  typeof exchange &
  typeof fields &
  typeof inspection &
  typeof mainLine &
  typeof papers &
  typeof refusals &
  typeof screens &
  typeof wagons &
  typeof working

/** Every message; each procedure adds its own. `{name}` is a blank, and the name of one that holds a PN starts with `pn`. */
export interface Catalogue extends Shared {}

export const PARTS: Record<string, string>[] = [
  backup,
  books,
  custody,
  exchange,
  fields,
  inspection,
  mainLine,
  papers,
  refusals,
  screens,
  wagons,
  working,
]

export function addToCatalogue(parts: (Record<string, string> | undefined)[]): void {
  for (const part of parts) if (part && !PARTS.includes(part)) PARTS.push(part)
}

/** The parts are not merged, because that would hold up the start. */
export const inCatalogue = (key: string): string | undefined =>
  PARTS.find((part) => Object.hasOwn(part, key))?.[key]

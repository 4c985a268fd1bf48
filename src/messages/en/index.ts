import { backup } from './backup'
import { books } from './books'
import { custody } from './custody'
import { device } from './device'
import { exchange } from './exchange'
import { exercises } from './exercises'
import { fields } from './fields'
import { inspection } from './inspection'
import { mainLine } from './main-line'
import { papers } from './papers'
import { pushBack } from './push-back'
import { refusals } from './refusals'
import { screens } from './screens'
import { setup } from './setup'
import { signals } from './signals'
import { track } from './track'
import { working } from './working'

export type Catalogue = typeof backup &
  typeof books &
  typeof custody &
  typeof device &
  typeof exchange &
  typeof exercises &
  typeof fields &
  typeof inspection &
  typeof mainLine &
  typeof papers &
  typeof pushBack &
  typeof refusals &
  typeof screens &
  typeof setup &
  typeof signals &
  typeof track &
  typeof working

/** Every message. `{name}` is a blank; the name of a blank that holds a PN starts with `pn`. */
export const PARTS: readonly Record<string, string>[] = [
  backup,
  books,
  custody,
  device,
  exchange,
  exercises,
  fields,
  inspection,
  mainLine,
  papers,
  pushBack,
  refusals,
  screens,
  setup,
  signals,
  track,
  working,
]

/** The parts are not merged, because that would hold up the start. */
export const inCatalogue = (key: string): string | undefined =>
  PARTS.find((part) => Object.hasOwn(part, key))?.[key]

import * as z from 'zod/mini'
import type { StationKind } from '../../journal/dexie/database'
import { kept, type Kept } from '../../ui/kept'

/** The entry whose papers have just been issued in this tab and not yet printed. Any other print is a duplicate. */
export const originalOf = (kind: StationKind): Kept<number> =>
  kept('sessionStorage', `${kind}:original`, z.int())

import type { LucideIcon } from 'lucide-react'
import type { ComponentType, ReactNode } from 'react'
import type { Desk } from '../../desk/desk'
import type { Message } from '../../exchange/pn-message'
import type { Device, Position, StatePart } from '../../kernel/position'
import type { Paper, ProcedureName, Procedures } from '../../kernel/registry'
import type { Coded, Marked } from '../../print/Sheet'
import type { RunningLine } from '../../station/block-section'
import type { PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import type { Instant } from '../../station/time'
import type { KeptFields } from '../../ui/form/draft'

// What a procedure puts on the screen. The shell asks `procedures/screens.ts`, and names none of them.

/** Above the diagram, the quickest-moving first. */
export const MATTER_PLACES = [
  'alarm',
  'urgent',
  'moving',
  'open',
  'reminder',
  'paperwork',
  'doubt',
  'duty',
] as const

/** `panel` is the diagram. Next to it stand any `question` that a tap answers, and the `list` of pilots. */
export type BoardPlace = (typeof MATTER_PLACES)[number] | 'panel' | 'question' | 'list'

export interface CardProps {
  /** What every procedure has to say of a place in the diagram. */
  Standing: ComponentType<{ place: PlaceId }>
}

interface BoardCards {
  place: BoardPlace
  /** So that the code of a `later` component is not fetched to show nothing. */
  shown?: (position: Position) => boolean
  Cards: ComponentType<CardProps>
}

/** A way in from the board. The `strip` is always in view. The rest are under Out of course, `urgent` first. */
export interface BoardLink {
  place: 'strip' | 'urgent' | 'other'
  path: string
  Icon: LucideIcon
  label: (position: Position) => string
  shown?: (position: Position) => boolean
}

/** Something that the SM is called to, from any screen. It sounds until it is over, or silenced by its id. */
interface Alert {
  id: string
  text: string
}

/** What the board needs of a procedure before it shows. */
export interface OnBoard<Name extends ProcedureName> {
  state: StatePart<Procedures[Name]['state']>
  /** Those that the board shows at once. The rest come with any `later` component. */
  messages?: Record<string, string>
  cards?: readonly BoardCards[]
  links?: readonly BoardLink[]
  Standing?: CardProps['Standing']
  alerts?: (position: Position, now: Instant) => Alert[]
  /** Whether something is on the move, so that the screen should stay on. */
  isBusy?: (position: Position) => boolean
  load: () => Promise<{ screens: Screens }>
}

/** It may ask for a PIN first. */
export type Guard = (screen: ReactNode) => ReactNode

/** Places in other screens that a procedure may fill, with what each is given. */
export interface Slots {
  openStation: object
  openDevice: object
  pastAlarms: object
  /** Links to further books, under More. */
  moreBooks: object
  /** A whole set-up in words, and how a later one differs. */
  setupInForce: { position: Position; later: Setup }
  pastLines: { at: Instant }
  /** Under a field that says what a pilot takes from a place. */
  wagonsAt: { place: string; field: 'train' | 'load' }
  otherExports: object
  /** The step that follows once an entry's papers are handed over or read out. */
  afterPapers: { entry: number }
  lineAlarms: { on: RunningLine }
  /** What is said on the telephone with a PN. */
  readOut: { pn: string; about?: Message; papers: Paper[] }
}

export interface PaperScreens<Kind> {
  Form: ComponentType<Marked & Coded & { paper: Kind }>
  /** Shown in place of the form when it is read out. */
  Script?: ComponentType<{ paper: Kind }>
}

/** A form to print in advance, for the day the tablet fails. */
export interface BlankForm {
  id: string
  label: string
  page: ReactNode
  /** A page of a book, which no roll is wide enough for. */
  wide?: boolean
}

/** The rest of a procedure's screens, loaded after the board. */
export interface Screens {
  /** For the SM on duty. */
  entryRoutes?: ReactNode
  /** For anyone at the station, or any signed-in member of staff. */
  stationRoutes?: (forStaff: Guard) => ReactNode
  /** For reading the books: at a station, at a siding and in a backup. */
  readingRoutes?: (guard: Guard) => ReactNode
  /** For writing straight into a book, at a station and at a siding alike. */
  bookRoutes?: ReactNode
  deviceRoutes?: (device: Device) => ReactNode
  papers?: { [Kind in Paper as Kind['kind']]?: PaperScreens<Kind> }
  /** Its stock, under the rules that the station follows. */
  blanks?: (setup: Setup) => BlankForm[]
  slots?: { [Name in keyof Slots]?: ComponentType<Slots[Name]> }
  /** The screen that cancels the permission which an entry gave, while it can still be cancelled. */
  cancelPath?: (position: Position, entry: number) => string | null
  /** The screen that writes an entry's paper again under the same permission, while it still can be. */
  rewritePath?: (position: Position, entry: number) => string | null
  /** Runs after the board has shown, when a real station's books have been opened. */
  onOpened?: (desk: Desk) => Promise<void>
  /** Which of its own fields a draft keeps. */
  drafts?: KeptFields
}

let loaded: readonly Screens[] = []

/** Empty until `loadScreens` has run, which each route that needs them waits for. */
export const allScreens = (): readonly Screens[] => loaded

export async function loadScreens(list: Record<string, Pick<OnBoard<ProcedureName>, 'load'>>): Promise<void> {
  loaded = await Promise.all(Object.values(list).map(async ({ load }) => (await load()).screens))
}

import { useEffect, useEffectEvent } from 'react'
import * as z from 'zod/mini'
import { afterPaint } from './after-paint'
import { useWatched, Watched } from './watched'

// Back goes up, not back in time: out of a dialog, to the question before, to the screen above, and from the board out of
// the app. So the browser's history is kept as the trail from the home screen to this one, and a finished form is not in it.

const HOME = '/'
/** A history that has lost its earlier entries never answers. */
const PATIENCE_MS = 1000

const stateSchema = z.object({ trail: z.array(z.string()).check(z.minLength(1)) })

const inAddress = (): string => `/${location.hash.replace(/^#?\/?/, '')}`
const inHistory = (): string[] | undefined => stateSchema.safeParse(history.state).data?.trail

/** A step within a screen is another entry with the same address. */
const screensIn = (trail: string[]): string[] => trail.filter((path, index) => path !== trail[index - 1])

// After a reload, the address has the last word.
let screens = screensIn(inHistory() ?? [])
const reloadedAt = screens.indexOf(inAddress())
screens = reloadedAt < 0 ? [...screens.slice(0, -1), inAddress()] : screens.slice(0, reloadedAt + 1)
let steps: (() => void)[] = []
let goingBack: ReturnType<typeof setTimeout> | null = null

const current = (): string => screens.at(-1) ?? HOME
const shown = new Watched(current())

/** Brings the history into line. Going back takes a moment, after which this runs again. */
function align(mayGoBack = true): void {
  if (goingBack) return
  const wanted = [...screens, ...steps.map(current)]
  const present = inHistory() ?? [inAddress()]
  const differs = present.findIndex((path, index) => path !== wanted[index])
  const keep = Math.min(differs < 0 ? present.length - 1 : differs, wanted.length - 1)
  if (mayGoBack && keep < present.length - 1) {
    // In case the page is reloaded meanwhile.
    history.replaceState(history.state, '', `#${current()}`)
    goingBack = setTimeout(() => {
      goingBack = null
      align(false)
    }, PATIENCE_MS)
    return history.go(keep - present.length + 1)
  }
  for (let at = keep; at < wanted.length; at++)
    history[at === keep ? 'replaceState' : 'pushState'](
      { trail: wanted.slice(0, at + 1) },
      '',
      `#${wanted[at] ?? HOME}`,
    )
}

/**
 * Changing the history takes as long as drawing a small screen, so the screen comes first. But the history never stays
 * shorter than the trail, or an early Back would go up too far.
 */
function alignSoon(): void {
  if (screens.length + steps.length > (inHistory()?.length ?? 1)) queueMicrotask(align)
  else afterPaint(() => align())
}

function show(next: string[]): void {
  if (next.at(-1) !== current()) steps = []
  screens = next
  alignSoon()
  shown.set(current())
}

export interface Way {
  replace?: boolean
  /** A tab lies straight above the home screen, wherever it is tapped from. */
  state?: 'tab'
}

export function navigate(to: string, { replace, state }: Way = {}): void {
  const earlier = screens.indexOf(to)
  const below =
    state === 'tab'
      ? screens.slice(0, screens[0] === HOME ? 1 : 0)
      : screens.slice(0, replace && current() !== HOME ? -1 : undefined)
  show(to === HOME ? [HOME] : earlier >= 0 ? screens.slice(0, earlier + 1) : [...below, to])
}

function onPopState(): void {
  const trail = inHistory()
  if (goingBack && trail) {
    clearTimeout(goingBack)
    goingBack = null
    return align()
  }
  if (!trail) {
    // An address typed by hand is a new entry on top.
    const typed = [...screens, ...steps.map(current), inAddress()]
    history.replaceState({ trail: typed }, '')
    return show(screensIn(typed))
  }
  const undone = trail.at(-1) === current() ? steps.splice(trail.length - screens.length) : []
  show(screensIn(trail))
  for (const undo of undone.reverse()) undo()
}

export function followHistory(): void {
  addEventListener('popstate', onPopState)
  // The browser would put back a place on the board that has since moved.
  history.scrollRestoration = 'manual'
}

/** The router's source of the address. */
export function useTrail(): [string, typeof navigate] {
  return [useWatched(shown), navigate]
}

export const hrefOf = (path: string): string => `#${path}`

/** Back calls `undo`, up to `count` times, before it leaves the screen. */
export function useBackSteps(count: number, undo: () => void): void {
  const onBack = useEffectEvent(undo)
  useEffect(() => {
    const own = Array.from({ length: count }, () => () => onBack())
    steps.push(...own)
    alignSoon()
    return () => {
      steps = steps.filter((step) => !own.includes(step))
      alignSoon()
    }
  }, [count])
}

import { afterPaint } from './after-paint'

// A tap often brings the next step's button under the finger, where a second tap would answer a question that nobody has
// read. So whatever comes under the finger is held for a moment, on every screen (Precaution 22).

/** A control is held for this long after the tap, and at least for the second figure after it appears. */
const AFTER_TAP_MS = 1000
const AFTER_APPEARING_MS = 700
/** A slow tablet may take this long to bring the next screen. */
const WATCH_MS = 5000
const ANSWERED_WITHIN_MS = 200
const TICK_MS = 50
/** A finger does not come down twice on quite the same spot. */
const WOBBLE_PX = 24
const AROUND = [
  [0, 0],
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
] as const
/** Typing into a field answers nothing, and a button marked `data-repeats` is meant to be tapped again and again. */
const CONTROLS = 'button:not([data-repeats]), a, label:has([type=radio], [type=checkbox])'

interface Tap {
  x: number
  y: number
  at: number
  /** What has been under the finger since. Each is held once. */
  met: Set<Element>
}

let tap: Tap | null = null
let ticking: ReturnType<typeof setInterval> | undefined
let changed = false
/** Until when. */
const held = new Map<Element, number>()
const changes = new MutationObserver(lookSoon)

function isOver(control: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = control.getBoundingClientRect()
  return x >= left && x <= right && y >= top && y <= bottom
}

/** Asking what lies at a point is slow, so it is not asked within a control that has been found. */
function controlsAround(x: number, y: number, found: Element[] = []): Element[] {
  for (const [right, down] of AROUND) {
    const point = [x + right * WOBBLE_PX, y + down * WOBBLE_PX] as const
    if (found.some((control) => isOver(control, ...point))) continue
    const control = document.elementFromPoint(...point)?.closest(CONTROLS)
    if (control) found.push(control)
  }
  return found
}

function hold(control: Element, until: number): void {
  held.set(control, Math.max(until, held.get(control) ?? 0))
}

/** Marking has the page painted again, so it waits for the answer to the tap. `onClick` does not go by the mark. */
function markHeld(): void {
  for (const control of held.keys()) control.toggleAttribute('data-held', true)
}

function release(until: number): void {
  for (const [control, time] of held)
    if (time <= until) {
      held.delete(control)
      control.removeAttribute('data-held')
    }
}

function look(): void {
  changed = false
  if (!tap) return
  for (const control of controlsAround(tap.x, tap.y))
    if (!tap.met.has(control)) {
      tap.met.add(control)
      hold(control, Math.max(tap.at + AFTER_TAP_MS, performance.now() + AFTER_APPEARING_MS))
      markHeld()
    }
}

/** Looking forces a layout, so it waits until one has been made anyway. */
function lookSoon(): void {
  if (!tap || changed) return
  changed = true
  afterPaint(() => changed && look())
}

/** The hand has moved on to something else, so what follows is no repeat. */
function stopWatching(): void {
  tap = null
  changes.disconnect()
  markHeld()
}

function watch(watched: Tap): void {
  tap = watched
  changes.observe(document.body, { childList: true, characterData: true, subtree: true })
}

function tick(): void {
  const now = performance.now()
  if (tap && now > tap.at + WATCH_MS) stopWatching()
  release(now)
  if (!tap || now > tap.at + ANSWERED_WITHIN_MS) markHeld()
  if (tap ?? held.size > 0) return
  clearInterval(ticking)
  ticking = undefined
}

function onClick(event: MouseEvent): void {
  const { target, clientX: x, clientY: y, detail, isTrusted } = event
  if (!isTrusted || !(target instanceof Element)) return
  const at = performance.now()
  const byKey = detail === 0
  tick()
  if (changed) look()
  // A held control takes no pointer, so its tap comes to whatever lies behind it.
  const repeated = [...held.keys()].find((control) => (byKey ? control === target : isOver(control, x, y)))
  if (repeated) {
    event.preventDefault()
    event.stopPropagation()
    hold(repeated, at + AFTER_APPEARING_MS)
    repeated.setAttribute('data-held', 'tapped')
    return
  }
  const tapped = target.closest(CONTROLS)
  if (!tapped || (byKey && !tapped.matches('button[type=button]'))) return
  release(Infinity)
  const around = byKey ? [tapped] : controlsAround(x, y, [tapped])
  if (!byKey) watch({ x, y, at, met: new Set(around) })
  // A button that stays may stand for the next step by the time that it is tapped again.
  for (const control of around)
    if (control.matches('button:not([aria-pressed])')) hold(control, at + AFTER_TAP_MS)
  ticking ??= setInterval(tick, TICK_MS)
}

export function holdRepeatedTaps(): void {
  document.addEventListener('click', onClick, { capture: true })
  // Scrolling too can bring a control under the finger.
  document.addEventListener('scroll', lookSoon, { capture: true, passive: true })
  for (const type of ['pointercancel', 'wheel', 'keydown'])
    document.addEventListener(type, stopWatching, { passive: true })
}

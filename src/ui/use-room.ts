import { useEffect, useRef, useState, type RefObject } from 'react'

const USUAL_REM_PX = 16

/** So that an element is drawn right the first time when it comes back. */
const lastFound = new WeakMap<readonly number[], number>()

const reached = (widths: readonly number[], rem: number): number => widths.filter((one) => one <= rem).length

/** How many of these widths, in rem, an element reaches. It follows the user's text size, and forces no layout. */
export function useRoom(widths: readonly number[]): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null)
  const [room, setRoom] = useState(
    () => lastFound.get(widths) ?? reached(widths, screen.width / USUAL_REM_PX),
  )
  useEffect(() => {
    const observer = new ResizeObserver(([seen]) => {
      const remPx = parseFloat(getComputedStyle(document.documentElement).fontSize)
      const found = reached(widths, (seen?.contentRect.width ?? 0) / remPx)
      lastFound.set(widths, found)
      setRoom(found)
    })
    if (ref.current) observer.observe(ref.current)
    return () => observer.disconnect()
  }, [widths])
  return [ref, room]
}

import { useLayoutEffect, useRef, useState, type RefObject } from 'react'

/** An element's width in rem, so that a layout also follows the user's text size. Measuring forces a layout. */
export function useWidthRem(needed: boolean): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null)
  const [width, setWidth] = useState(0)
  useLayoutEffect(() => {
    const element = ref.current
    if (!element || !needed) return undefined
    const measure = (): void =>
      setWidth(element.clientWidth / parseFloat(getComputedStyle(document.documentElement).fontSize))
    const observer = new ResizeObserver(measure)
    measure()
    observer.observe(element)
    return () => observer.disconnect()
  }, [needed])
  return [ref, width]
}

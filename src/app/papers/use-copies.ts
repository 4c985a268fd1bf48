import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { Paper } from '../../kernel/registry'
import type { Phrase } from '../../messages/phrase'
import { originalOf } from '../shared/original'
import { useStation } from '../shared/station'

export interface Copies {
  /** Whether the papers on show are the original. */
  original: boolean
  /** Whether they have been printed or copied on this visit. */
  handedOut: boolean
  problem: Phrase | null
  print: () => void
  /** Counts a copy that leaves some other way than by printing. Resolves to whether it may. */
  handOut: () => Promise<boolean>
  /** Resolves to whether a copy by hand may be made. A duplicate is recorded first. */
  copyByHand: () => Promise<boolean>
}

/** One original, then recorded duplicates. Nothing here assumes that paper came out (Precaution 5). */
export function useCopies(entry: number, papers: Paper[]): Copies {
  const { kind, desk, readOnly } = useStation()
  const [original, setOriginal] = useState(() => originalOf(kind).read() === entry)
  const [handedOut, setHandedOut] = useState(false)
  const [problem, setProblem] = useState<Phrase | null>(null)
  // A print dialog lays the page out again whenever its settings change. That is one print, until the page is touched.
  const printing = useRef(false)

  async function recordReprint(): Promise<boolean> {
    if (readOnly) return true
    flushSync(() => setOriginal(false))
    const { refusals } = await desk.submit({
      id: crypto.randomUUID(),
      command: { type: 'reprint', entry, papers },
    })
    setProblem(refusals[0]?.reason ?? null)
    return refusals.length === 0
  }

  async function handOut(): Promise<boolean> {
    setHandedOut(true)
    const first = originalOf(kind).read() === entry
    originalOf(kind).write(null)
    return first || recordReprint()
  }

  function beginPrint(): Promise<boolean> {
    printing.current = true
    return handOut()
  }

  const onBrowserPrint = useEffectEvent(() => {
    if (!printing.current) void beginPrint()
  })

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    window.addEventListener('beforeprint', () => onBrowserPrint(), { signal })
    for (const type of ['pointerdown', 'keydown'])
      window.addEventListener(type, () => (printing.current = false), { signal })
    return () => {
      listening.abort()
      originalOf(kind).write(null)
    }
  }, [kind])

  return {
    original,
    handedOut,
    problem,
    handOut,
    print: () => void beginPrint().then((allowed) => allowed && window.print()),
    copyByHand: async () => {
      setHandedOut(true)
      originalOf(kind).write(null)
      return original || recordReprint()
    },
  }
}

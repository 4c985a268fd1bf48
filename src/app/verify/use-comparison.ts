import { useEffect, useEffectEvent, useState } from 'react'
import type { Job } from '../../journal/format/job'
import type { RawEntry } from '../../journal/format/row'
import { readSeal, sealSought, type Sought } from '../../journal/format/seal'
import { readKey, type Compared } from '../../journal/format/signer'
import type { Verdict } from '../../journal/format/verdict'
import { optional } from '../../station/typed'
import type { Texts } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'

type FindSeal = (digits: string, job: Job) => Promise<RawEntry | undefined>

/** A key or a seal that the reader has brought. */
export interface Comparison extends Compared {
  form: Form
  /** The seal is still being looked for. */
  busy: boolean
}

/** What is typed is not kept as a draft: it must never be found waiting beside another station's backup. */
export function useComparison(verdict: Verdict | null | undefined, findSeal: FindSeal): Comparison {
  const [texts, setTexts] = useState<Texts>({})
  const forget = (): void => setTexts({})
  const form = new Form(
    { texts, set: (slot, text) => setTexts({ ...texts, [slot]: text }), clear: forget, discard: forget },
    {},
  )
  const [key, digits] = [form.read('key', optional(readKey)), form.read('seal', optional(readSeal))]

  const [found, setFound] = useState<{ verdict: Verdict; digits: string; sought: Sought }>()
  const look = useEffectEvent(findSeal)
  useEffect(() => {
    if (!digits || !verdict) return undefined
    const looking = new AbortController()
    const done = (row?: RawEntry): void => {
      if (!looking.signal.aborted) setFound({ verdict, digits, sought: sealSought(digits, row) })
    }
    look(digits, { signal: looking.signal }).then(done, () => done())
    return () => looking.abort()
  }, [verdict, digits])

  const seals = found && found.verdict === verdict && found.digits === digits ? [found.sought] : []
  return { form, keys: key ? [key] : [], seals, busy: Boolean(digits) && seals.length === 0 }
}

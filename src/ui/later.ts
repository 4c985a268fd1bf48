import { createElement, useEffect, useState, type ComponentType, type FunctionComponent } from 'react'
import { afterPaint } from './after-paint'

const waiting: (() => Promise<unknown>)[] = []

/** A component whose code is loaded after the board's. React's own `lazy` would hold it back 300 ms once it has come. */
export function later<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  let loaded: ComponentType<Props> | undefined
  const fetch = async (): Promise<void> =>
    void (loaded ??= (await Promise.all([load(), import('./english')]))[0])
  waiting.push(fetch)

  return function Later(props) {
    const [outcome, setOutcome] = useState<{ fault?: unknown }>()
    const missing = loaded === undefined
    useEffect(() => {
      if (missing)
        afterPaint(() =>
          fetch().then(
            () => setOutcome({}),
            (fault: unknown) => setOutcome({ fault }),
          ),
        )
    }, [missing])
    if (outcome?.fault instanceof Error) throw outcome.fault
    return loaded && createElement(loaded, props)
  }
}

/** So that no tap waits for code, and none goes missing if another tab installs an update. */
export async function loadTheRest(): Promise<void> {
  for (const fetch of waiting.splice(0)) await fetch().catch(() => undefined)
}

const AFTER_THE_BOARD_MS = 300

/** For work that would otherwise compete with the first paint. */
export const afterTheBoard = (work: () => unknown): void => void setTimeout(work, AFTER_THE_BOARD_MS)

import { Fragment, type ReactNode } from 'react'
import { timeOf, timeSeenFrom, type Day, type Instant } from '../station/time'

const wordsOf = (text: string): string[] => text.split(/(?<=\s)/)

/** The word that takes its place has the punctuation. */
const withoutStop = (word: string): string => word.trim().replace(/[.,:;।]$/, '')

/** Words that have changed, after what they were. What differs is taken word by word if it can be, or else as one run. */
export function Amended({ was, now }: { was: string | undefined; now: string }): ReactNode {
  if (was === undefined || was === now) return now
  const [old, fresh] = [wordsOf(was), wordsOf(now)]
  if (old.length === fresh.length) {
    const differs = (index: number): boolean => old[index] !== fresh[index]
    // Neighbouring words go together, so that a name is struck whole.
    const goneFrom = (index: number): string => {
      const end = fresh.findIndex((_, at) => at > index && !differs(at))
      return withoutStop(old.slice(index, end < 0 ? undefined : end).join(''))
    }
    return fresh.map((word, index) => (
      <Fragment key={index}>
        {differs(index) && !differs(index - 1) && (
          <>
            <del>{goneFrom(index)}</del>{' '}
          </>
        )}
        {word}
      </Fragment>
    ))
  }

  const shortest = Math.min(old.length, fresh.length)
  let [start, end] = [0, 0]
  while (start < shortest && old[start] === fresh[start]) start++
  while (start + end < shortest && old.at(-1 - end) === fresh.at(-1 - end)) end++
  const gone = old
    .slice(start, old.length - end)
    .join('')
    .trim()
  return (
    <>
      {fresh.slice(0, start).join('')}
      {gone && (
        <>
          <del>{gone}</del>{' '}
        </>
      )}
      {fresh.slice(start).join('')}
    </>
  )
}

/** A line's time, after the one first written. */
export function AmendedTime({
  line: { at, day, was },
}: {
  line: { at: Instant; day: Day; was?: { at: Instant } }
}): ReactNode {
  return <Amended was={was && timeSeenFrom(day, was.at)} now={timeOf(at)} />
}

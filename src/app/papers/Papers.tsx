import { useLiveQuery } from 'dexie-react-hooks'
import { useMemo, useState, type ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { writeCode } from '../../exchange/code'
import { readBackOf, type Message } from '../../exchange/read-back'
import { findEntry, type FoundEntry } from '../../journal/dexie/journal'
import { findPnGiven, linesAbout } from '../../journal/dexie/pages'
import { sealOf } from '../../journal/format/entry'
import { isInForce, isSpoken, titleOf } from '../../kernel/papers/in-force'
import { pnsSpoken } from '../../kernel/spoken'
import { english, t } from '../../messages/phrase'
import { PaperPage } from '../../print/PaperPage'
import { PrintJob } from '../../print/Sheet'
import type { Paper } from '../../procedures/pilots/papers/paper'
import { ReadOut } from '../../procedures/pilots/screens/ReadOut'
import { TripCode } from '../../procedures/pilots/screens/TripCode'
import { PushBackScript } from '../../procedures/push-back/screens/PushBackScript'
import { Problem } from '../../ui/Problem'
import { useStation } from '../shared/station'
import { usePaperSize } from './paper-size'
import { useCopies } from './use-copies'
import './papers.css'

interface Props {
  entry: FoundEntry
  cancelled: string[]
  /** What this entry's PN was for. */
  about: Message | undefined
}

function EntryPapers({ entry, cancelled, about }: Props): ReactNode {
  const { practice, position, secretKey, readOnly } = useStation()
  const { roll, picker } = usePaperSize(position.device !== null)
  const { fact, number, asSealed } = entry
  const papers = 'papers' in fact ? fact.papers : []
  const { original, problem, print, copyByHand } = useCopies(number, papers)
  const [large, setLarge] = useState(false)
  const inForce = (paper: Paper): boolean => asSealed && !readOnly && isInForce(position, number, paper)

  function markOf(paper: Paper): string | null {
    if (!asSealed) return english('mark.altered')
    if (paper.kind === 'authority' && paper.serial && cancelled.includes(paper.serial))
      return english('mark.cancelled')
    if (readOnly) return english('mark.recordCopy')
    if (!inForce(paper)) return english('mark.spent')
    if (isSpoken(paper)) return english('mark.dictated')
    return original ? null : english('mark.duplicate')
  }

  const toPrint = papers.some((paper) => !isSpoken(paper))
  const live = papers.slice(0, 1).every(inForce)
  const pn = pnsSpoken(fact).given
  const trip = live && 'trip' in fact && fact.trip
  const code = useMemo(
    () => (trip ? writeCode({ kind: 'trip', practice, trip }, secretKey) : null),
    [trip, practice, secretKey],
  )
  const coded = code !== null && about && pn !== null ? { text: code, words: readBackOf(about, pn) } : null
  const script = live && !toPrint && papers.find((paper) => paper.kind === 'push-back-order')
  const lead = readOnly
    ? 'papers.readOnly'
    : !live
      ? 'papers.record'
      : !toPrint
        ? 'papers.spoken'
        : original
          ? 'papers.original'
          : 'papers.duplicate'
  return (
    <>
      <header className="card papers-bar screen-only">
        <div>
          <h1>{titleOf(papers) || t('papers.recorded')}</h1>
          <p className="quiet">{t(lead)}</p>
        </div>
        <div className="row">
          <Link href="/" className={toPrint ? 'button' : 'button main'} replace>
            {t(readOnly ? 'back' : position.device ? 'papers.carryOn' : 'papers.done')}
          </Link>
          {code && <TripCode code={code} />}
          {toPrint && (
            <button
              type="button"
              className="button"
              onClick={() => (large ? setLarge(false) : void copyByHand().then(setLarge))}
            >
              {t(large ? 'papers.normalSize' : 'papers.byHand')}
            </button>
          )}
          {papers.length > 0 && (toPrint || !live) && (
            <button type="button" className="button main" onClick={print}>
              {t('print')}
            </button>
          )}
        </div>
        {picker}
        <Problem of={problem} />
      </header>
      {script && <PushBackScript order={script} />}
      {live && !toPrint && !script && pn && <ReadOut pn={pn} about={about} papers={papers} />}
      <div className={script ? 'print-only' : undefined}>
        <PrintJob practice={practice} roll={roll} seal={sealOf(entry)} large={large}>
          {papers.map((paper, index) => (
            <PaperPage key={index} paper={paper} mark={markOf(paper)} code={index === 0 ? coded : null} />
          ))}
        </PrintJob>
      </div>
    </>
  )
}

/** A top-level view, because printing a frame fails on Android and iOS. It opens only once the entry is stored. */
export function Papers({ number }: { number: number }): ReactNode {
  const {
    desk: { database },
    position,
  } = useStation()
  const found = useLiveQuery(
    async () =>
      Number.isInteger(number)
        ? Promise.all([
            findEntry(database, number),
            linesAbout(database, [number]),
            findPnGiven(database, number),
          ])
        : [],
    [database, number],
  )
  if (!found) return null
  const [entry, later = [], given] = found
  // Until the position has caught up with the entry, its papers would look spent.
  if (entry && position.entries < number) return null
  return entry ? (
    <EntryPapers
      entry={entry}
      about={given?.message}
      cancelled={later.flatMap(({ cancels = [] }) => cancels)}
    />
  ) : (
    <Redirect to="/" replace />
  )
}

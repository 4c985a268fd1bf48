import { Printer } from 'lucide-react'
import { createElement, useMemo, useState, type ReactNode } from 'react'
import { useLiveQuery } from 'dexie-react-hooks'
import { Link, Redirect } from 'wouter'
import { writeCode } from '../../exchange/code'
import { readBackOf } from '../../exchange/read-back'
import type { Database } from '../../journal/dexie/database'
import { findEntry } from '../../journal/dexie/journal'
import { findDiaryLine, findPnGiven } from '../../journal/dexie/pages'
import { sealOf } from '../../journal/format/entry'
import type { Paper } from '../../kernel/registry'
import { english, t } from '../../messages/phrase'
import { PrintJob } from '../../print/Sheet'
import { everyone } from '../../procedures'
import { usePainted } from '../../ui/later'
import { Problem } from '../../ui/Problem'
import { justIssued, type Issued } from '../shared/just-issued'
import { Slot } from '../shared/Slot'
import { useStation } from '../shared/station'
import { usePaperSize } from './paper-size'
import { PaperPage, screensFor } from './PaperPage'
import { TripCode } from './TripCode'
import { useCopies } from './use-copies'
import './papers.css'

interface Props extends Issued {
  asSealed: boolean
  cancelled: string[]
  /** All its papers were taken back. */
  withdrawn: boolean
}

function EntryPapers({ entry, asSealed, cancelled, withdrawn, given }: Props): ReactNode {
  const { practice, position, secretKey, readOnly } = useStation()
  const { roll, picker } = usePaperSize(position.device !== null)
  const { fact, number } = entry
  const papers: Paper[] = 'papers' in fact ? fact.papers : []
  const { original, handedOut, problem, print, copyByHand } = useCopies(number, papers)
  const [large, setLarge] = useState(false)
  const painted = usePainted()
  const inForce = (paper: Paper): boolean =>
    asSealed && !readOnly && !withdrawn && everyone.isInForce(position, number, paper)

  function markOf(paper: Paper): string | null {
    if (!asSealed) return english('mark.altered')
    if (withdrawn || (paper.kind === 'authority' && cancelled.includes(paper.serial ?? '')))
      return english('mark.cancelled')
    if (readOnly) return english('mark.recordCopy')
    if (!inForce(paper)) return english('mark.spent')
    if (everyone.isSpoken(paper)) return english('mark.dictated')
    return original ? null : english('mark.duplicate')
  }

  const toPrint = papers.some((paper) => !everyone.isSpoken(paper))
  const live = papers.slice(0, 1).every(inForce)
  const { pn = null, message: about } = given ?? {}
  const trip = live && 'trip' in fact && fact.trip
  const code = useMemo(
    () => (trip ? writeCode({ kind: 'trip', practice, trip }, secretKey) : null),
    [trip, practice, secretKey],
  )
  const coded =
    code === null ? null : { text: code, words: about && pn !== null ? readBackOf(about, pn) : '' }
  const [spoken] = live && !toPrint ? papers : []
  const Script = spoken && screensFor(spoken).Script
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
          <h1>{everyone.titleOf(papers) || t('papers.recorded')}</h1>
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
            <button type="button" className={handedOut ? 'button' : 'button main'} onClick={print}>
              <Printer />
              {t('print')}
            </button>
          )}
        </div>
        {picker}
        <Problem of={problem} />
      </header>
      {Script && createElement(Script, { paper: spoken })}
      {live && !toPrint && !Script && pn && <Slot name="readOut" props={{ pn, about, papers }} />}
      {live && (handedOut || !toPrint) && <Slot name="afterPapers" props={{ entry: number }} />}
      {/* What is to be read out is not kept waiting for its sheets. */}
      {(!spoken || painted) && (
        <div className={Script ? 'print-only' : undefined}>
          <PrintJob practice={practice} roll={roll} seal={sealOf(entry)} large={large}>
            {papers.map((paper, index) => (
              <PaperPage key={index} paper={paper} mark={markOf(paper)} code={index === 0 ? coded : null} />
            ))}
          </PrintJob>
        </div>
      )}
    </>
  )
}

async function readPapers(database: Database, number: number): Promise<Props | null> {
  if (!Number.isInteger(number)) return null
  const [entry, { lines, later }, given] = await Promise.all([
    findEntry(database, number),
    findDiaryLine(database, number),
    findPnGiven(database, number),
  ])
  return (
    entry && {
      entry,
      given,
      asSealed: entry.asSealed,
      withdrawn: lines.some(({ struck }) => struck),
      cancelled: later.flatMap(({ cancels = [] }) => cancels),
    }
  )
}

/** A top-level view, because printing a frame fails on Android and iOS. It opens only once the entry is stored. */
export function Papers({ number }: { number: number }): ReactNode {
  const {
    desk: { database },
    position,
  } = useStation()
  const read = useLiveQuery(() => readPapers(database, number), [database, number])
  const issued = justIssued.get(position)
  if (issued?.entry.number === number)
    return <EntryPapers entry={issued.entry} given={issued.given} asSealed withdrawn={false} cancelled={[]} />
  if (read === null) return <Redirect to="/" replace />
  // Until the position has caught up with the entry, its papers would look spent.
  return read && position.entries >= number && <EntryPapers {...read} />
}

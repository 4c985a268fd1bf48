import { Printer, Signature } from 'lucide-react'
import { createElement, useMemo, useState, type ReactNode } from 'react'
import { useLiveQuery } from 'dexie-react-hooks'
import { Link, Redirect } from 'wouter'
import { writeCode } from '../../exchange/code'
import { readBackOf } from '../../exchange/read-back'
import type { Database } from '../../journal/dexie/database'
import { findEntry } from '../../journal/dexie/journal'
import { findDiaryLine, findPnGiven } from '../../journal/dexie/pages'
import { sealOf } from '../../journal/format/entry'
import { receiptFor, type Receipt } from '../../kernel/books/receipt'
import type { Paper } from '../../kernel/registry'
import { english } from '../../messages/phrase'
import { PictureButton, Pictures } from '../../print/picture/Pictures'
import { PrintJob } from '../../print/Sheet'
import { everyone } from '../../procedures'
import { usePainted } from '../../ui/after-paint'
import { Problem } from '../../ui/Problem'
import { say, t } from '../../ui/words'
import { justIssued, type Issued } from '../shared/just-issued'
import { Slot } from '../shared/Slot'
import { useStation } from '../shared/station'
import { useCounterfoils } from './counterfoil'
import { usePaperSize } from './paper-size'
import { PaperPage, screensFor } from './PaperPage'
import { SignFor } from './SignFor'
import { TripCode } from './TripCode'
import { useCopies } from './use-copies'
import './papers.css'

interface Props extends Issued {
  asSealed: boolean
  cancelled: string[]
  /** All its papers were taken back. */
  withdrawn: boolean
  receipt: Receipt
}

function EntryPapers({ entry, asSealed, cancelled, withdrawn, given, receipt }: Props): ReactNode {
  const { practice, position, secretKey, readOnly, onDuty } = useStation()
  const { roll, picker } = usePaperSize(position.device !== null)
  const { fact, number } = entry
  const papers: Paper[] = 'papers' in fact ? fact.papers : []
  const { original, handedOut, problem, print, handOut, copyByHand } = useCopies(number, papers)
  const [large, setLarge] = useState(false)
  const [signing, setSigning] = useState(false)
  // A set of pictures is one copy, so it keeps the mark that it began with.
  const [pictures, setPictures] = useState<{ original: boolean } | null>(null)
  const painted = usePainted()
  const inForce = (paper: Paper): boolean =>
    asSealed && !readOnly && !withdrawn && everyone.isInForce(position, number, paper)

  const toSignFor = papers.filter((paper) => everyone.isSignedFor(paper) && inForce(paper))
  const { counterfoils, tick } = useCounterfoils(toSignFor)

  function markOf(paper: Paper, isOriginal: boolean): string | null {
    if (!asSealed) return english('mark.altered')
    if (withdrawn || (paper.kind === 'authority' && cancelled.includes(paper.serial ?? '')))
      return english('mark.cancelled')
    if (readOnly) return english('mark.recordCopy')
    if (!inForce(paper)) return english('mark.spent')
    if (everyone.isSpoken(paper)) return english('mark.dictated')
    return isOriginal ? null : english('mark.duplicate')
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
  const printable = papers.length > 0 && (toPrint || !live)
  const maySign = toSignFor.length > 0 && !receipt.signed && (onDuty || position.device !== null)

  const pages = (isOriginal: boolean): ReactNode => (
    <>
      {papers.map((paper, index) => (
        <PaperPage
          key={index}
          paper={paper}
          mark={markOf(paper, isOriginal)}
          code={index === 0 ? coded : null}
          receipt={receipt}
        />
      ))}
      {counterfoils.map((paper, index) => (
        <PaperPage
          key={index}
          paper={paper}
          mark={[markOf(paper, isOriginal), english('mark.counterfoil')].filter(Boolean).join(' · ')}
          receipt={{ ...receipt, name: receipt.name ?? '' }}
        />
      ))}
    </>
  )
  return (
    <>
      <header className="card papers-bar screen-only">
        <div>
          <h1>{everyone.titleOf(papers, say) || t('papers.recorded')}</h1>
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
          {printable && (
            <button type="button" className={handedOut ? 'button' : 'button main'} onClick={print}>
              <Printer />
              {t('print')}
            </button>
          )}
        </div>
        {printable && (
          <div className="papers-more">
            {picker}
            {tick}
            {maySign && (
              <button type="button" className="button" onClick={() => setSigning(true)}>
                <Signature />
                {t('signFor.open')}
              </button>
            )}
            <PictureButton onClick={() => setPictures({ original: original && !handedOut })} />
          </div>
        )}
        <Problem of={problem} />
      </header>
      {signing && maySign && (
        <SignFor entry={number} papers={toSignFor} named={receipt.name} close={() => setSigning(false)} />
      )}
      {pictures && (
        <Pictures
          // If a paper is spent meanwhile, its picture is made again with the mark that says so.
          key={papers.map((paper) => markOf(paper, true)).join()}
          name={`${practice ? 'practice-' : ''}papers-${number}`}
          roll={roll}
          handOut={handOut}
          once={live}
          problem={problem}
          onClose={() => setPictures(null)}
        >
          <PrintJob practice={practice} seal={sealOf(entry)}>
            {pages(pictures.original)}
          </PrintJob>
        </Pictures>
      )}
      {Script && createElement(Script, { paper: spoken })}
      {live && !toPrint && !Script && pn && <Slot name="readOut" props={{ pn, about, papers }} />}
      {live && (handedOut || !toPrint) && <Slot name="afterPapers" props={{ entry: number }} />}
      {/* What is to be read out is not kept waiting for its sheets. */}
      {(!spoken || painted) && (
        <div className={Script ? 'print-only' : undefined}>
          <PrintJob practice={practice} roll={roll} seal={sealOf(entry)} large={large}>
            {pages(original)}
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
      receipt: receiptFor(number, { lines, later }),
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
  const issued = justIssued.get(position)
  const isInHand = issued?.entry.number === number
  // Papers in hand are read all the same, once they show, to be ready for whatever is recorded next.
  const reads = usePainted() || !isInHand
  const read = useLiveQuery(
    () => (reads ? readPapers(database, number) : undefined),
    [database, number, reads],
  )
  if (isInHand) {
    const { fact } = issued.entry
    const receipt = { name: 'locoPilot' in fact ? fact.locoPilot : undefined }
    return <EntryPapers {...issued} asSealed withdrawn={false} cancelled={[]} receipt={receipt} />
  }
  if (read === null) return <Redirect to="/" replace />
  // Until the position has caught up with the entry, its papers would look spent.
  return read && position.entries >= number && <EntryPapers {...read} />
}

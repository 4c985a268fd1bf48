import type { ReactNode } from 'react'
import type { DiaryLine } from '../../../kernel/books/diary-line'
import { inEnglish } from '../../../messages/phrase'
import { dateAndTimeOf } from '../../../station/time'
import { Table } from '../page/parts'
import { stationText } from '../page/words'
import { atStationPage, inApp } from '../paths'
import type { Found } from './found'

/** As on a locked tablet: without PNs, or free notes, which may hold them. */
function wordsOf({ text, note, struck, was, irregular, red }: DiaryLine): ReactNode {
  const Ink = struck ? 'del' : 'span'
  const tags = [
    struck && (struck === 'struck' ? 'Struck out' : 'Cancelled'),
    was && 'Corrected',
    irregular && !struck && 'Irregular',
    red && 'Red ink',
  ]
  return (
    <>
      {tags.map(
        (tag) =>
          tag && (
            <span key={tag} className="tag plain">
              {tag}
            </span>
          ),
      )}
      <Ink className={red ? 'red-ink' : undefined}>{inEnglish(text, true)}</Ink>
      {note && <span className="quiet"> Its note is in the diary.</span>}
    </>
  )
}

function linksOf({ code, branch, line: { day, entry, step, about } }: Found): ReactNode {
  return (
    <div className="links">
      <a href={inApp(code, branch, `/diary/on/${day}`)}>That day</a>
      {(step ?? about) && <a href={inApp(code, branch, `/inspect/pack/of/${entry}`)}>Inquiry pack</a>}
    </div>
  )
}

interface Props {
  caption: string
  found: Found[]
  withStations?: boolean
  /** Entries after this one are marked as new. */
  newAfter?: number
}

export function FoundLines({ caption, found, withStations, newAfter = Infinity }: Props): ReactNode {
  if (found.length === 0) return null
  return (
    <Table
      className="found"
      caption={caption}
      heads={['When', ...(withStations ? ['Station'] : []), 'Entry', 'By', 'Open']}
      rows={found.map((one) => [
        <span className="whole">{dateAndTimeOf(one.line.at)}</span>,
        ...(withStations ? [<a href={atStationPage(one.code)}>{stationText(one)}</a>] : []),
        <>
          {one.line.entry > newAfter && <span className="tag">New</span>}
          {wordsOf(one.line)}
        </>,
        one.line.by,
        linksOf(one),
      ])}
    />
  )
}

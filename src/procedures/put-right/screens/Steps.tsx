import { useLiveQuery } from 'dexie-react-hooks'
import { useEffect, useRef, type ReactNode } from 'react'
import { Link } from 'wouter'
import { PackLink } from '../../../app/shared/PackLink'
import { allScreens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { findEntry } from '../../../journal/dexie/journal'
import type { DiaryLine } from '../../../kernel/books/diary-line'
import type { Position } from '../../../kernel/position'
import { commandOf, laterThan } from '../../../kernel/put-right/history'
import type { Recalled } from '../../../kernel/put-right/recall'
import type { Paper } from '../../../kernel/registry'
import type { Phrase } from '../../../messages/phrase'
import { Amended } from '../../../print/Amended'
import { DiaryText, PutRightNotes, splitSubject } from '../../../print/DiaryText'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Because, Clause } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { kindOf, whyNotStruck } from '../strike'

const cancelPathOf = (position: Position, entry: number): string | undefined =>
  allScreens().flatMap(({ cancelPath }) => cancelPath?.(position, entry) ?? [])[0]

const bringIntoView = (box: HTMLElement | null): void => box?.scrollIntoView({ block: 'center' })

/** A paper that is still in someone's hands, and no longer says what the books say. */
function Differs({ entry, history }: { entry: number; history: DiaryLine[] }): ReactNode {
  const { desk, position } = useStation()
  const fact = useLiveQuery(() => findEntry(desk.database, entry), [desk, entry])?.fact
  const papers: Paper[] = fact && 'papers' in fact ? fact.papers : []
  if (!papers.slice(0, 1).some((paper) => everyone.isInForce(position, entry, paper))) return null
  const isCancelledHere = kindOf(history, entry) === 'paper' && !whyNotStruck(history, entry)
  const [rewrite] = allScreens().flatMap(({ rewritePath }) => rewritePath?.(position, entry) ?? [])
  const path = rewrite ?? cancelPathOf(position, entry) ?? (isCancelledHere && `/put-right/${entry}/strike`)
  return (
    <div ref={bringIntoView} className="notice-box stack" role="status">
      <p>
        {t(path ? 'putRight.differs' : 'putRight.differsInUse', { title: everyone.titleOf(papers, say) })}
      </p>
      {path && (
        <p>
          <Link href={path} className="button main">
            {t(rewrite ? 'putRight.rewrite' : 'putRight.reissue')}
          </Link>
        </p>
      )}
    </div>
  )
}

function Buttons({ history, entry }: { history: DiaryLine[]; entry: number }): ReactNode {
  const { position } = useStation()
  const kind = kindOf(history, entry)
  const path =
    kind === 'permission'
      ? cancelPathOf(position, entry)
      : !whyNotStruck(history, entry) && `/put-right/${entry}/strike`
  return (
    <span className="row">
      {path && (
        <Link href={path} className="button" replace>
          {t(kind === 'report' ? 'putRight.strike' : 'putRight.cancel')}
        </Link>
      )}
      <Link href={`/put-right/${entry}/correct`} className="button" replace>
        {t('correct.button')}
      </Link>
    </span>
  )
}

const subjectIn = ({ text }: { text: Phrase }): string => splitSubject(say(text)).subject

/** What the steps are about. If each begins by saying so, the heading says it once, and `said` has it old and new. */
function headingOf(shown: DiaryLine[], matter?: string): { heading: ReactNode; said: string[] } {
  // A struck line keeps the name that it was written with.
  const lines = shown.some(({ struck }) => !struck) ? shown.filter(({ struck }) => !struck) : shown
  const named = lines.findLast(({ step }) => step?.matters[0] === matter)?.step?.name ?? ''
  const name = typeof named === 'string' ? named : say(named)
  const [now = '', ...others] = lines.map(subjectIn)
  if (!name || !now.includes(name) || others.some((one) => one !== now)) return { heading: name, said: [] }
  const was = lines[0]?.was ? subjectIn(lines[0].was) : now
  return { heading: <Amended was={was} now={now} />, said: [was, now] }
}

interface Props {
  recalled: Recalled
  later: DiaryLine[]
  /** A strike or correction is being filled in beside it. */
  busy: boolean
  /** No one step has been picked out. */
  whole: boolean
}

export function Steps({ recalled: { entry, history, line: chosen }, later, busy, whole }: Props): ReactNode {
  const { device } = useStation().position
  const today = dayOf(useNow())
  const own = commandOf(history, entry)
  const [matter] = own.at(-1)?.step?.matters ?? []
  const shown = history.filter(
    (line) => own.includes(line) || (matter && line.step?.matters.includes(matter)),
  )
  const commands = shown
    .map((line) => commandOf(shown, line.entry))
    .filter(([first], index) => first === shown[index])
  const { heading, said } = headingOf(shown, matter)
  const whyNot =
    chosen &&
    !whole &&
    !chosen.was &&
    !busy &&
    laterThan(history, entry).resting &&
    kindOf(history, entry) !== 'permission' &&
    whyNotStruck(history, entry)
  const differing = new Set(later.flatMap(({ putsRight }) => putsRight?.printedOn ?? []))
  const card = useRef<HTMLElement>(null)
  // A long trip does not fit a phone, and the wrong step is most often its last.
  useEffect(() => {
    if (!busy)
      card.current
        ?.querySelector(whole ? 'li:last-child' : '[aria-current]')
        ?.scrollIntoView({ block: 'nearest' })
  }, [entry, whole, busy])
  return (
    <section ref={card} className="card stack" aria-label={t('putRight.history')}>
      <header className="spread">
        <h1>
          {t('correct.putRight')}: <span>{heading}</span>
        </h1>
        {!busy && (
          <span className="row">
            <PackLink entry={entry} />
            <Link href="/" className="button" replace>
              {t(device ? 'papers.carryOn' : 'papers.done')}
            </Link>
          </span>
        )}
      </header>
      {[...differing].map((one) => (
        <Differs key={one} entry={one} history={history} />
      ))}
      <ol className="plain-list history">
        {commands.map(
          ([first, ...rest]) =>
            first && (
              <li key={first.entry} aria-current={(!whole && own.includes(first)) || undefined}>
                <strong>{timeSeenFrom(today, first.at)}</strong>
                <div>
                  {[first, ...rest].map((line) => (
                    <div key={line.entry} className={classes(line.red && 'red-ink')}>
                      <DiaryText line={line} later={later} brief={said.includes(subjectIn(line))} />
                      <PutRightNotes entry={line.entry} later={later} />
                    </div>
                  ))}
                </div>
                {first.step && !first.struck && <Buttons history={history} entry={first.entry} />}
              </li>
            ),
        )}
      </ol>
      {whyNot && <Because refusal={whyNot} lead={t('putRight.notYet')} />}
      <p className="quiet">
        {t(matter ? 'putRight.lead' : 'refusal.fixed')} <Clause of={['Precaution.7']} />
      </p>
    </section>
  )
}

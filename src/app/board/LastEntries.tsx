import { useLiveQuery } from 'dexie-react-hooks'
import { memo, type ReactNode } from 'react'
import { readLatest, type Page } from '../../journal/dexie/pages'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { DiaryText } from '../../print/DiaryText'
import { timeOf } from '../../station/time'
import { classes } from '../../ui/classes'
import { useLanguage } from '../../ui/language'
import { t } from '../../ui/words'
import { PutRightLink } from '../shared/PutRightLink'
import { useStation } from '../shared/station'

const LINES_SHOWN = 6

const Lines = memo(function Lines({ page, locked }: { page?: Page<DiaryLine>; locked: boolean }) {
  useLanguage()
  return (
    <section className="card last-entries" tabIndex={0} aria-label={t('board.lastEntries')}>
      <h2 className="overline">{t('board.lastEntries')}</h2>
      <ol className="plain-list listing">
        {page?.lines.map((line) => (
          <li key={line.entry} className={classes(line.red && 'red-ink')}>
            <p>
              <strong>{timeOf(line.at)}</strong> <DiaryText line={line} later={page.later} locked={locked} />
            </p>
            {line.step && !line.struck && <PutRightLink entry={line.entry} look="button plain" />}
          </li>
        ))}
      </ol>
    </section>
  )
})

export function LastEntries(): ReactNode {
  const { desk, position, signedIn } = useStation()
  const { firstEntry } = position.duty
  const page = useLiveQuery(() => readLatest(desk.database, firstEntry, LINES_SHOWN), [desk, firstEntry])
  return <Lines page={page} locked={!signedIn} />
}

import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { PackList } from '../../../app/shared/PackList'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import type { Recorded } from '../../../kernel/registry'
import { dateAndTimeOf } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { t } from '../../../ui/words'
import { yetToSign } from '../behind'
import { differencesBetween } from '../differences'
import type { Edition } from '../edition'
import { editionIn } from '../evolve'
import { Changes, UnrecordedChanges } from './Changes'
import { readHistory } from './read'

function YetToSign(): ReactNode {
  const waiting = yetToSign(useStation().position)
  if (waiting.length === 0) return <p>{t('amendments.allSigned')}</p>
  return (
    <ul className="plain-list listing">
      {waiting.map(({ id, name }) => (
        <li key={id} className="spread">
          <strong>{t('amendments.yetToSign', { names: name })}</strong>
          <Writable>
            <Link
              href={`/amendments/sign/${id}`}
              className="button shrinks"
              aria-label={t('amendments.readAs', { name })}
            >
              {t('amendments.read')}
            </Link>
          </Writable>
        </li>
      ))}
    </ul>
  )
}

function Amendment({ was, now }: { was: Edition | undefined; now: Edition }): ReactNode {
  const changes = was && differencesBetween(was, now)
  if (!changes) return <p>{t('amendments.unreadable')}</p>
  return changes.length > 0 ? <Changes of={changes} /> : <p>{t('did.rulesChanged.notFollowed')}</p>
}

/** `earlier` are the entries about the rules before it, newest first. */
function Line({ entry, earlier }: { entry: Recorded; earlier: Recorded[] }): ReactNode {
  const { fact, number, by } = entry
  const edition = editionIn(fact)
  const time = <strong>{dateAndTimeOf(entry.recordedAt)}</strong>
  if (fact.type === 'rulesSigned')
    return (
      <p>
        {time} {t('did.rulesSigned', { name: by.name, entry: fact.to })}
      </p>
    )
  if (!edition) return null
  const isFirst = fact.type !== 'rulesChanged' || fact.previous === null
  const [was] = earlier.flatMap((one) => editionIn(one.fact) ?? [])
  return (
    <details>
      <summary>
        {time} {t(isFirst ? 'amendments.first' : 'amendments.update', { entry: number })}
      </summary>
      {isFirst ? (
        <PackList packs={edition.packs.map(({ text }) => text)} />
      ) : (
        <Amendment was={was} now={edition} />
      )}
      {isFirst && fact.type !== 'stationOpened' && <UnrecordedChanges edition={edition} />}
    </details>
  )
}

function History({ latest }: { latest: number }): ReactNode {
  const { database } = useStation().desk
  const history = useLiveQuery(() => readHistory(database, latest), [database, latest])
  return (
    history && (
      <ul className="plain-list listing">
        {history.entries.map((entry, at, all) => (
          <li key={entry.number}>
            <Line entry={entry} earlier={all.slice(at + 1)} />
          </li>
        ))}
        {!history.whole && <li className="notice-box">{t('amendments.broken')}</li>}
      </ul>
    )
  )
}

/** It goes by the journal alone, so an inspector sees the station's rules and not those of the inspector's own app. */
export function AmendmentBook(): ReactNode {
  const { position, practice } = useStation()
  const { amendments, device } = position
  return (
    <section className="card stack narrow amendment-book">
      <h1>{t('amendments.title')}</h1>
      <p className="quiet">
        {t('amendments.lead')} <Clause of={['SR2.03.3', 'Reading.32']} />
      </p>
      {amendments ? (
        <>
          <YetToSign />
          <h2>{t('amendments.history')}</h2>
          <History latest={amendments.latest} />
        </>
      ) : (
        <p>{t(practice || device ? 'amendments.realOnly' : 'amendments.notYet')}</p>
      )}
    </section>
  )
}

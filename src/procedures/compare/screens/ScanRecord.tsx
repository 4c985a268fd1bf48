import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link, Redirect, useLocation } from 'wouter'
import { Help } from '../../../app/shared/Help'
import { Scanner } from '../../../app/shared/Scanner'
import { useStation } from '../../../app/shared/station'
import { readCodeOf } from '../../../exchange/code'
import { fingerprintOf, publicKeyOf } from '../../../exchange/keys'
import { readArrivalHome } from '../../../journal/dexie/arrival-home'
import { findEntry } from '../../../journal/dexie/journal'
import { readSpoken } from '../../../journal/dexie/pages'
import { readScans } from '../../../journal/dexie/scans'
import type { Phrase } from '../../../messages/phrase'
import { STATION } from '../../../station/lines'
import { dateAndTimeOf, dayOf } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { say, t } from '../../../ui/words'
import { securingText } from '../../device/public'
import { pilotName } from '../../pilots/public'
import { asKnownHere, concerns } from '../differences'
import { daysAround } from '../spoken'

/** The station reads an in-charge's code. The comparison is recorded at once, so that no difference can be waved away. */
export function ScanRecord(): ReactNode {
  const { desk, position, practice, secretKey } = useStation()
  const [, navigate] = useLocation()

  async function compare(code: string): Promise<Phrase | undefined> {
    const reading = readCodeOf('record', practice, code)
    if (reading.problem) return reading.problem
    const { since, until } = reading.payload
    const days = [...daysAround(since, until), dayOf(desk.clock())]
    const ours = await readSpoken(desk.database, days)
    const record = asKnownHere(reading.payload, ours)
    const first = record.home && ours.find((line) => concerns(record, line))
    const arrivalHome = first ? await readArrivalHome(desk.database, position.setup, first.entry, days) : null
    // The station's books may have been corrected, or have gone on, since the code was last scanned.
    const { latest, nextId } = await readScans(desk.database, reading.id)
    const { entries, refusals } = await desk.submit({
      id: nextId,
      command: {
        type: 'compareRecord',
        code,
        practice,
        stationKey: publicKeyOf(secretKey),
        ours,
        arrivalHome,
        ...(latest?.fact.type === 'recordCompared' && { earlier: latest.fact }),
      },
    })
    const [entry] = entries
    if (entry) navigate(`/compared/${entry.number}${latest ? '/afresh' : ''}`, { replace: true })
    else if (latest && refusals.length === 0) navigate(`/compared/${latest.number}/again`, { replace: true })
    return refusals[0]?.reason
  }

  return (
    <Scanner title={t('outOfCourse.scan')} lead={t('scan.record.lead')} onCode={compare}>
      <Help on="compareRecord" />
    </Scanner>
  )
}

export function Compared({ number, again }: { number: number; again?: string }): ReactNode {
  const { desk, position } = useStation()
  const entry = useLiveQuery(
    () => (Number.isInteger(number) ? findEntry(desk.database, number) : null),
    [desk, number],
  )
  if (entry === undefined || position.entries + 1 === number) return null
  if (entry?.fact.type !== 'recordCompared') return <Redirect to="/" replace />
  const { record, comparison, known, key } = entry.fact
  const { agreed, differences } = comparison
  const pilot = position.pilots.find(({ endorsement }) => endorsement?.entry === number)
  return (
    <section className="card stack narrow">
      <h1>{t(`compare.title.${record.role}`, { name: record.name, subject: record.subject })}</h1>
      {again && (
        <p className="notice-box">
          {t(again === 'afresh' ? 'compare.afresh' : 'compare.again', {
            time: dateAndTimeOf(entry.recordedAt),
          })}
        </p>
      )}
      <p className={differences.length === 0 ? 'verdict free' : 'verdict averted'} role="status">
        {differences.length === 0
          ? t('compare.agree', { agreed })
          : t('compare.differ', { count: differences.length, agreed })}
      </p>
      {differences.map((difference, index) => (
        <p key={index} className="because">
          {say(difference)}
        </p>
      ))}
      {record.securing?.map((said, index) => (
        <p key={index} className={said.answer === 'not-confirmed' ? 'notice-box' : undefined}>
          {say(securingText(said))}
        </p>
      ))}
      {!known && (
        <p className="notice-box">{t('compare.newDevice', { name: record.name, key: fingerprintOf(key) })}</p>
      )}
      <p className="quiet">
        {t('compare.recorded')} <Clause of={['Precaution.18', 'Reading.23']} />
      </p>
      <div className="spread">
        <Link href="/" className={pilot ? 'button' : 'button main'} replace>
          {t('papers.done')}
        </Link>
        {pilot && (
          <Link href={`/pilot/${pilot.id}/arrive/${STATION}`} className="button main shrinks" replace>
            {t('compare.toArrival', { pilot: pilotName(pilot) })}
          </Link>
        )}
      </div>
    </section>
  )
}

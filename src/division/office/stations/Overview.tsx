import type { ReactNode } from 'react'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import { Table } from '../page/parts'
import { ageText, stationText } from '../page/words'
import { atStationPage } from '../paths'
import type { Concern } from './concerns'
import { asAtText, Concerns } from './Glanced'
import type { Standing } from './standing'

export interface Ranked {
  standing: Standing
  concerns: Concern[]
}

const PILOTS_NAMED = 3

function pilotsOf(pilots: { name: string }[]): ReactNode {
  if (pilots.length === 0) return 'None'
  return (
    <ul className="plain-list">
      {pilots.slice(0, PILOTS_NAMED).map(({ name }, index) => (
        <li key={index}>{name}</li>
      ))}
      {pilots.length > PILOTS_NAMED && <li>and {pilots.length - PILOTS_NAMED} more</li>}
    </ul>
  )
}

function cellsOf({ standing, concerns }: Ranked, now: Instant): ReactNode[] {
  const { code, heardAt, glance, isWhole } = standing
  return [
    <a href={atStationPage(code)}>{stationText(standing)}</a>,
    heardAt === null ? (
      'Never'
    ) : (
      <>
        {ageText(heardAt, now)}
        <p className="quiet whole">{dateAndTimeOf(heardAt)}</p>
      </>
    ),
    glance && (glance.sm?.name ?? 'Nobody'),
    glance && pilotsOf(glance.pilots),
    <>
      <Concerns concerns={concerns} />
      {concerns.length === 0 && isWhole && glance && 'Nothing, when last heard'}
      {!(isWhole && glance) && <p className="quiet">{asAtText(standing, now)}</p>}
    </>,
  ]
}

export function Overview({ stations, now }: { stations: Ranked[]; now: Instant }): ReactNode {
  return (
    <div className="card">
      <Table
        className="overview"
        caption="Stations, those that need attention first"
        heads={['Station', 'Last heard', 'SM then on duty', 'Pilots then out', 'Needs attention']}
        rows={stations.map((one) => cellsOf(one, now))}
      />
    </div>
  )
}

import type { ReactNode } from 'react'
import { longFingerprintOf } from '../../../exchange/keys'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import type { Held } from '../../journals/stations'
import type { Tablet } from '../../store/tables'
import { Table, When } from '../page/parts'
import { atStationPage } from '../paths'

export function tabletText({ key, revokedAt, joining }: Tablet, { chosen }: Held): string {
  if (revokedAt !== null) return `Revoked ${dateAndTimeOf(revokedAt)}`
  if (chosen?.keeper === key) return 'Keeps the station’s journal'
  return joining ? 'Joined, and has yet to add an entry' : 'Does not keep the station’s journal'
}

interface Props {
  tablets: Tablet[]
  held: Held
  mayRevoke: boolean
  now: Instant
}

export function Tablets({ tablets, held, mayRevoke, now }: Props): ReactNode {
  if (tablets.length === 0) return <p>No tablet has joined.</p>
  return (
    <Table
      caption="Tablets"
      heads={['Key', 'Enrolled', 'Last heard', 'State']}
      rows={tablets.map((tablet) => [
        <span className="key">{longFingerprintOf(tablet.key)}</span>,
        dateAndTimeOf(tablet.enrolledAt),
        tablet.heardAt === null ? 'Never over the network' : <When at={tablet.heardAt} now={now} />,
        <div className="spread">
          <span>{tabletText(tablet, held)}</span>
          {mayRevoke && tablet.revokedAt === null && (
            <a className="button" href={atStationPage(held.station.code, `/tablets/${tablet.key}/revoke`)}>
              Revoke…
            </a>
          )}
        </div>,
      ])}
    />
  )
}

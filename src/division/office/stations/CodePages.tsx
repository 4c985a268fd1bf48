import type { ReactNode } from 'react'
import { CODE_PREFIX, PURPOSES, type Purpose } from '../../../exchange/division'
import { qrOf } from '../../../exchange/qr'
import { dateAndTimeOf, type Instant } from '../../../station/time'
import type { Held } from '../../journals/stations'
import { inFours } from '../../tablets/codes'
import { Form } from '../page/forms'
import { stationText } from '../page/words'
import { atStationPage } from '../paths'
import { isLive, markOf, type CodeRow } from './codes'

const DOES: Record<Purpose, string> = {
  join: 'For a tablet that already has the station’s books. From then on it sends its entries here.',
  restore:
    'For a new tablet, when the old one is lost or broken. It takes the books from here, and the old tablet can add to them no more.',
}

export function MakeCodes({ held, latest, now }: { held: Held; latest?: CodeRow; now: Instant }): ReactNode {
  const purposes = PURPOSES.filter((purpose) => purpose === 'join' || held.chosen?.signedHeader)
  return (
    <>
      {latest && isLive(latest, now) && (
        <p className="note">
          A code to {latest.purpose}, made by {latest.madeBy}, is unused and works until{' '}
          {dateAndTimeOf(latest.expiresAt)}. To make another voids it.
        </p>
      )}
      <div className="side-by-side screen-only">
        {purposes.map((purpose) => (
          <Form
            key={purpose}
            action={atStationPage(held.station.code, '/code')}
            values={{ purpose, after: markOf(latest) }}
          >
            <p>
              <button className="button">Make a code to {purpose}</button>
            </p>
            <p className="quiet">{DOES[purpose]}</p>
          </Form>
        ))}
      </div>
    </>
  )
}

export function CodeShown({ held, code, row }: { held: Held; code: string; row: CodeRow }): ReactNode {
  const { size, path } = qrOf(CODE_PREFIX + code)
  return (
    <>
      <p>
        <b>{stationText(held.station)}.</b> {DOES[row.purpose]}
      </p>
      <p className="secret code">{inFours(code)}</p>
      <svg className="qr" role="img" aria-label="The same code, to scan" viewBox={`0 0 ${size} ${size}`}>
        <rect width={size} height={size} fill="#fff" />
        <path d={path} shapeRendering="crispEdges" />
      </svg>
      <p>
        It works once, until {dateAndTimeOf(row.expiresAt)}. The SM types or scans it on the tablet. Pass it
        on now, and to nobody else: the server does not keep it.
      </p>
    </>
  )
}

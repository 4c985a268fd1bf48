import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import { OurForm, type OurFormProps } from '../../../print/OurForm'
import { mastOf, stretchOf } from '../../../station/kilometre'
import type { Spot, TrackOrder } from './order'
import { Strip } from './Strip'

export function Spots({ spots }: { spots: Spot[] }): ReactNode {
  return spots.map(({ km, reason, orders }, index) => (
    <div key={index} className="spot">
      <strong>{english('paper.spot', { km, reason })}</strong>
      <ul>
        {orders.map((order) => (
          <li key={order}>{order}</li>
        ))}
      </ul>
    </div>
  ))
}

function isMeasuredFromMasts({ km, fromKm, toKm }: Spot): boolean {
  const stretch = mastOf(km) !== null && stretchOf(km)
  return Boolean(stretch && Math.abs(toKm - fromKm) > stretch.toKm - stretch.fromKm)
}

export function TrackOrderForm({ paper, mark }: OurFormProps<TrackOrder>): ReactNode {
  const { line, from, to, run, spots, strip, standing = [] } = paper
  const entryKmph = spots.flatMap((spot) => spot.entryKmph ?? [])
  return (
    <OurForm paper={paper} mark={mark} title={english(`paper.trackOrder.${run}`)}>
      <p className="wording">
        <strong>{english('paper.stage', { from, to })}</strong> ({line})
      </p>
      {standing.map((text) => (
        <p key={text} className="note">
          {text}
        </p>
      ))}
      {/* A strip that said “Normal” would contradict the warnings beside it. */}
      {standing.length === 0 && strip.some(({ speed }) => speed !== null) && (
        <Strip parts={strip} from={from} to={to} />
      )}
      {entryKmph.length > 0 && (
        <p className="spot">
          <strong>{english('order.enter', { speed: Math.min(...entryKmph) })}</strong>
        </p>
      )}
      <Spots spots={spots} />
      <p className="small">
        {spots.some(isMeasuredFromMasts) && english('paper.trackOrder.masts')}{' '}
        {english(spots.length > 1 ? 'paper.trackOrder.several' : 'paper.trackOrder.besides')}
      </p>
    </OurForm>
  )
}

import type { ReactNode } from 'react'
import { speedPhrase } from '../../../kernel/papers/addressee'
import { english } from '../../../messages/phrase'
import { OurForm, type OurFormProps } from '../../../print/OurForm'
import { Entry } from '../../../print/Sheet'
import type { SpeedOrder } from './order'

export function SpeedOrderForm({ paper, mark }: OurFormProps<SpeedOrder>): ReactNode {
  const { place, speedKmph, reason, note } = paper
  return (
    <OurForm paper={paper} mark={mark} title={english('paper.cautionOrder')}>
      <Entry label={english('paper.place')}>{place}</Entry>
      <Entry label={english('field.reason')}>{reason}</Entry>
      <p className="note loud">{english('paper.topSpeed', { speed: speedPhrase(speedKmph) })}</p>
      <p className="wording">{note}</p>
      <p className="small">{english('paper.trackOrder.besides')}</p>
    </OurForm>
  )
}

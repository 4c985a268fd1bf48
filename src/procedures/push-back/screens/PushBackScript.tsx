import type { ReactNode } from 'react'
import { speedText } from '../../../kernel/papers/addressee'
import { inEnglish } from '../../../messages/language'
import { english, t } from '../../../messages/phrase'
import { pnInWords } from '../../../station/private-number'
import type { PushBackOrder } from '../papers/order'

/**
 * A permission by telephone, in the order it is spoken. The PN comes last, because the crew may start on hearing it.
 * It is the order that was recorded, and so is in English.
 */
export function PushBackScript({ paper: order }: { paper: PushBackOrder }): ReactNode {
  const { spokenTo, permission, speed, notReached, spots, gates, duties, reception, pn } = order
  return (
    <section className="card stack read-out script screen-only">
      <h2>{t('readOut.to', { whom: spokenTo ?? '' })}</h2>
      <p>
        {permission}{' '}
        <strong>{english('paper.topSpeed', { speed: inEnglish(() => speedText(speed)) })}</strong>
      </p>
      {notReached.length > 0 && (
        <p className="notice-box">
          <strong>{english('paper.notWarned')}</strong> {notReached.join('; ')}.
        </p>
      )}
      {spots.map(({ km, reason, orders }, index) => (
        <p key={index} className="notice-box">
          <strong>{english('paper.spot', { km, reason })}</strong> {orders.join(' ')}
        </p>
      ))}
      <ul>
        {gates.length > 0 && <li>{gates.join(' ')}</li>}
        {duties.map(({ text }) => (
          <li key={text}>{text}</li>
        ))}
        <li>{reception}</li>
      </ul>
      <p className="spoken-pn">{english('readOut.pn', { pn, words: pnInWords(pn) })}</p>
    </section>
  )
}

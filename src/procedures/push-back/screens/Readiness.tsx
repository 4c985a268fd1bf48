import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { speedPhrase } from '../../../kernel/papers/addressee'
import { runningLinePhrase } from '../../../station/block-section'
import { timeOf } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { say, t, translated } from '../../../ui/words'
import { partyPhrase } from '../../parties/public'
import { briefingOn } from '../order'
import { gatesOpen } from '../push-back'
import type { PushBack } from '../state'

/** The speed, and how far each gate and party has been dealt with. */
export function Readiness({ pushBack }: { pushBack: PushBack }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const { request, gates, reason } = pushBack
  const { speed, because, clause, parties } = briefingOn(position, pushBack)
  return (
    <ul className="plain-list listing">
      <li>
        {say(runningLinePhrase(setup, request.on))}
        {request.km && `, ${t('paper.kmLower', { km: request.km })}`}. {translated(reason)}.
      </li>
      <li>
        <strong className="lead">{t('paper.topSpeed', { speed: speedPhrase(speed) })}</strong> {say(because)}{' '}
        <Clause of={[clause]} />
      </li>
      {gates.map(({ gate, gateman, at }) => (
        <li key={gate}>{t('pushBack.gateClosed', { gate, gateman, time: timeOf(at) })}</li>
      ))}
      {gatesOpen(position, pushBack).map(({ name }) => (
        <li key={name}>
          <span className="badge notice">{t('toDo')}</span> {t('pushBack.gateOpen', { gate: name })}
        </li>
      ))}
      {parties.map((party) => (
        <li key={party.id}>
          {party.warned === null && <span className="badge notice">{t('toDo')}</span>}{' '}
          {say(partyPhrase(party))}
          {party.warned !== null && (
            <strong>: {t(party.warned ? 'pushBack.warned' : 'pushBack.notReached')}</strong>
          )}
        </li>
      ))}
      {parties.length === 0 && <li>{t('pushBack.noParties')}</li>}
    </ul>
  )
}

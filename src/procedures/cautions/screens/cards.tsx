import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { say, t } from '../../../messages/phrase'
import { messageText } from '../message'

export function MessagesInForce(): ReactNode {
  const { setup, cautionMessages } = useStation().position
  return (
    <section className="card" aria-label={t('cautions.onBoard')}>
      <header className="spread">
        <h2>{t('cautions.onBoard')}</h2>
        <Link href="/cautions" className="button">
          {t('cautions.title')}
        </Link>
      </header>
      <ul className="plain-list listing">
        {cautionMessages.map((message) => (
          <li key={message.id}>{say(messageText(setup, message))}</li>
        ))}
      </ul>
    </section>
  )
}

import { useState, type ReactNode } from 'react'
import { useLatest } from '../../../app/shared/Book'
import { useStation } from '../../../app/shared/station'
import { say, t } from '../../../ui/words'
import { positionFor, positionText } from '../words'
import { BackToRakes } from './Rakes'
import './rakes.css'

export function ForControl(): ReactNode {
  const { position, practice } = useStation()
  const now = useLatest()
  const text = positionText(position, now, practice, say)
  const { head, groups, foot } = positionFor(position, now, say)
  const [outcome, setOutcome] = useState<'copied' | 'failed'>()

  async function send(how: () => Promise<void>, done?: 'copied'): Promise<void> {
    try {
      await how()
      setOutcome(done)
    } catch (error) {
      setOutcome(error instanceof Error && error.name === 'AbortError' ? undefined : 'failed')
    }
  }

  return (
    <section className="card stack narrow">
      <h1>{t('rake.control')}</h1>
      <div className="row screen-only">
        <BackToRakes />
        <button
          type="button"
          className="button main"
          onClick={() => void send(() => navigator.clipboard.writeText(text), 'copied')}
        >
          {t('rake.control.copy')}
        </button>
        {'share' in navigator && (
          <button type="button" className="button" onClick={() => void send(() => navigator.share({ text }))}>
            {t('rake.control.share')}
          </button>
        )}
        <p role="status">{outcome && t(`rake.control.${outcome}`)}</p>
      </div>
      <div className="for-control stack">
        {practice && <p>{t('mark.practice')}</p>}
        <p>{head}</p>
        {groups.map(({ heading, lines }, index) => (
          <section key={index}>
            <h2>{heading}</h2>
            <ol>
              {lines.map(({ title, state, clock }, place) => (
                <li key={place}>
                  <strong>{title}.</strong> {state}{' '}
                  {clock && (
                    <span className={clock.isOver ? 'badge notice' : 'badge clear'}>{say(clock.text)}</span>
                  )}
                </li>
              ))}
            </ol>
          </section>
        ))}
        {foot.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
    </section>
  )
}

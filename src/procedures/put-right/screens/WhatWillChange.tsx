import type { ReactNode } from 'react'
import type { Trial } from '../../../kernel/put-right/recall'
import { say, t } from '../../../ui/words'

interface Props {
  trial: Trial
  /** Besides those of the railway. */
  warnings: string[]
  /** What happens in the books. */
  children: ReactNode
}

/** Who must be stopped or told comes first. */
export function WhatWillChange({ trial: { begun, ended, resting }, warnings, children }: Props): ReactNode {
  const urgent = [
    ...resting.map(({ warning }) => warning),
    ...begun.flatMap(({ onReturn }) => onReturn ?? []),
  ]
  const changes = [
    ...begun.map(({ text }) => t('putRight.begun', { what: text })),
    ...ended.map(({ text }) => t('putRight.ended', { what: text })),
  ]
  return (
    <section className="will-change" aria-label={t('putRight.willChange')}>
      <h2>{t('putRight.willChange')}</h2>
      <ul className="plain-list">
        {[...new Set([...urgent.map((one) => say(one)), ...warnings])].map((text) => (
          <li key={text} className="notice-box">
            <strong>{text}</strong>
          </li>
        ))}
        {[...new Set(changes)].map((text) => (
          <li key={text}>{text}</li>
        ))}
        <li>{children}</li>
      </ul>
    </section>
  )
}

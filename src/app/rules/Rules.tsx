import { useId, useState, type ReactNode } from 'react'
import { translated } from '../../messages/language'
import { t } from '../../messages/phrase'
import { everyone, PACKS } from '../../procedures'
import { cite } from '../../rulebook/cite'
import { packIdIn } from '../../rulebook/packs'
import type { ClausePack } from '../../rulebook/schema'
import { searchRules } from '../../rulebook/search'
import { LIMITS } from '../../station/limits'
import type { Setup } from '../../station/setup'
import { useLanguage } from '../../ui/language'
import { useStation } from '../shared/station'
import './rules.css'

const isPassedOver = (setup: Setup, pack: ClausePack): boolean =>
  everyone.packChoices.some((choice) =>
    choice.packs.some((one) => one === pack && one.id !== packIdIn(setup, choice)),
  )

export function Rules(): ReactNode {
  const { setup } = useStation().position
  const [query, setQuery] = useState('')
  const id = useId()
  const found = searchRules(PACKS, query, useLanguage())
  const count = found.flatMap(({ clauses }) => clauses).length
  return (
    <div className="stack narrow">
      <section className="card stack">
        <h1>{t('rules.title')}</h1>
        <div className="field">
          <label htmlFor={id}>{t('rules.search')}</label>
          <div className="box">
            <input
              id={id}
              type="search"
              value={query}
              maxLength={LIMITS.line}
              placeholder={t('rules.search.example')}
              onChange={({ target }) => setQuery(target.value)}
            />
          </div>
        </div>
        <p className="quiet" role="status">
          {count === 0 ? t('rules.none') : t('rules.count', { count })}
        </p>
      </section>
      {found.map(({ pack, clauses }) => (
        <section key={`${pack.railway}${pack.source}`} className="card rule-pack">
          <h2>{pack.railway === null ? t('rules.ours') : pack.source}</h2>
          <p className="quiet">
            {pack.railway === null
              ? t('rules.ours.about')
              : `${translated(pack.railway)} · ${pack.amendment ?? t('rules.noAmendment')}`}{' '}
            {isPassedOver(setup, pack) && <span className="badge notice">{t('rules.notFollowed')}</span>}
          </p>
          <dl>
            {clauses.map(([clause, summary]) => (
              <div key={clause}>
                <dt>{cite(clause)}</dt>
                <dd>{translated(summary)}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  )
}

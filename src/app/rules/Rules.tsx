import { useId, useState, type ReactNode } from 'react'
import { PACKS } from '../../procedures'
import { cite } from '../../rulebook/cite'
import { searchRules } from '../../rulebook/search'
import { LIMITS } from '../../station/limits'
import { useLanguage } from '../../ui/language'
import { t, translated } from '../../ui/words'
import { PackSource, titleOf } from '../shared/PackList'
import './rules.css'

export function Rules(): ReactNode {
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
        <section key={pack.id} className="card rule-pack">
          <h2>{titleOf(pack)}</h2>
          <PackSource pack={pack} />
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

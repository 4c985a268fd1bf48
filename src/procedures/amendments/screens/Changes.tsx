import type { ReactNode } from 'react'
import { cite, sourceOf } from '../../../rulebook/cite'
import { say, t, translated } from '../../../ui/words'
import { sinceFirstRelease, wordsOf, type Difference, type PackDifferences } from '../differences'
import type { Edition } from '../edition'
import './amendments.css'

function labelOf({ path, isFigure }: Difference): string {
  const [first, clause] = path
  if (first === 'clauses' && clause) return cite(clause)
  if (first === 'amendment' || first === 'source' || first === 'railway') return t(`amendments.part.${first}`)
  const name = path.filter((key) => key !== 'text' && key !== 'figures').map(wordsOf)
  return t(isFigure ? 'amendments.part.figure' : 'amendments.part.wording', { name: name.join(', ') })
}

/** A text, with the stretch in which it differs from another made bold. */
function Marked({ text, other }: { text: string; other: string | null }): ReactNode {
  if (other === null) return text
  const [words = [], others = []] = [text, other].map((one) => one.split(/( )/))
  const same = (one: string[], two: string[]): number =>
    [...one, null].findIndex((word, at) => word !== two[at])
  const start = same(words, others)
  const end = words.length - same(words.slice(start).reverse(), others.slice(start).reverse())
  return (
    <>
      {words.slice(0, start).join('')}
      <strong>{words.slice(start, end).join('')}</strong>
      {words.slice(end).join('')}
    </>
  )
}

/** A wording that has gone has no translation. Both are then left in English, so that they can be compared. */
function inOneLanguage(texts: (string | null)[]): (string | null)[] {
  const translations = texts.map((text) => text && translated(text))
  return translations.some((text, at) => text && text === texts[at]) ? texts : translations
}

function Row({ difference, bare }: { difference: Difference; bare: boolean }): ReactNode {
  const [was = null, now = null] = inOneLanguage([difference.was, difference.now])
  return (
    <div>
      <dt>{labelOf(difference)}</dt>
      {was !== null && (
        <dd className="quiet">
          <span className="overline">{t(now === null ? 'setup.removed' : 'setup.was')}</span>
          <span>
            <Marked text={was} other={now} />
          </span>
        </dd>
      )}
      {now !== null && (
        <dd>
          <span className="overline">{t(was === null && !bare ? 'setup.added' : 'setup.now')}</span>
          <span>
            <Marked text={now} other={was} />
          </span>
        </dd>
      )}
    </div>
  )
}

/** Old and new, pack by pack. `bare` is for clauses whose earlier text is not known. */
export function Changes({ of: packs, bare = false }: { of: PackDifferences[]; bare?: boolean }): ReactNode {
  return packs.map(({ pack, change, differences }) => (
    <section key={pack.id} className="pack-changes">
      <h2>{pack.railway === null ? t('rules.ours') : sourceOf(pack, say)}</h2>
      {change !== 'amended' && <p className="because">{t(`amendments.pack.${change}`)}</p>}
      <dl>
        {differences.map((difference, index) => (
          <Row key={index} difference={difference} bare={bare} />
        ))}
      </dl>
    </section>
  ))
}

/** For the first edition of books that were begun without one. */
export function UnrecordedChanges({ edition }: { edition: Edition }): ReactNode {
  return (
    <>
      <p className="because">
        {t('amendments.unrecorded')}{' '}
        {edition.followed.includes('scr-speeds') && t('amendments.unrecorded.speeds')}
      </p>
      <Changes of={sinceFirstRelease(edition)} bare />
    </>
  )
}

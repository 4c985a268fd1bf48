import type { ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { matterText, type Matter } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { phrase, type Words } from '../../messages/phrase'
import { sourceOf } from '../../rulebook/cite'
import { packFor, whyOff, type PackChoice } from '../../rulebook/packs'
import { blockSectionOf } from '../../station/block-section'
import { readKilometreBetween } from '../../station/kilometre'
import type { Setup } from '../../station/setup'
import type { Reader } from '../../station/typed'
import { say, t } from '../../ui/words'
import { useStation } from './station'

// What the screens of the procedures that follow a rule pack share.

/** Subsidiary Rules differ by railway, so each procedure says whose it follows. */
export function Follows({ packs }: { packs: PackChoice }): ReactNode {
  const { setup } = useStation().position
  return <p className="quiet">{t('procedure.follows', { source: sourceOf(packFor(setup, packs), say) })}</p>
}

interface Props {
  packs: PackChoice
  needsBlockSection?: boolean
  children: ReactNode
}

/** Shows a procedure, or what the set-up still lacks for it. */
export function WhenSetUp({ packs, needsBlockSection = false, children }: Props): ReactNode {
  const { setup } = useStation().position
  const off = whyOff(setup, packs)
  if (!off && (!needsBlockSection || setup.blockSections.length > 0)) return children
  return (
    <section className="card stack narrow">
      <h1>{say(packs.title)}</h1>
      <p className="lead">{say(off ?? phrase('procedure.noBlockSections'))}</p>
      <p>
        <Link href={off ? '/setup/rules' : '/setup/block'} className="button main">
          {t(off ? 'setup.rules' : 'setup.addBlockSection')}
        </Link>
      </p>
    </section>
  )
}

/** Shows a procedure's cards. If its pack has gone missing they cannot be worked, but what is open stays in sight. */
export function WhenPackIsHere({
  packs,
  matters,
  children,
}: Props & { matters: (position: Position, words: Words) => Matter[] }): ReactNode {
  const { position, signedIn } = useStation()
  const off = whyOff(position.setup, packs)
  if (!off) return children
  return (
    <section className="card line-card open-matter" aria-label={say(packs.title)}>
      <h2>{say(packs.title)}</h2>
      {matters(position, say).map((matter, index) => (
        <p key={index}>{matterText(matter, !signedIn)}</p>
      ))}
      <div className="notice-box board-row">
        <p>{say(off)}</p>
        <Link href="/setup/rules" className="button">
          {t('setup.rules')}
        </Link>
      </div>
    </section>
  )
}

/** For a matter that is not open. One that was opened a moment ago is waited for. */
export function NotOpen({ id }: { id: number }): ReactNode {
  return id === useStation().position.entries + 1 ? null : <Redirect to="/" replace />
}

export function kilometreIn(setup: Setup, blockSectionId: string): Reader<string> {
  const { stationKm, neighbourKm } = blockSectionOf(setup, blockSectionId)
  return readKilometreBetween(stationKm, neighbourKm)
}

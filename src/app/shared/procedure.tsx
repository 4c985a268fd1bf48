import type { ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { t } from '../../messages/phrase'
import { packFor, sourceOf } from '../../rulebook/packs'
import { blockSectionOf } from '../../station/block-section'
import { readKilometreBetween } from '../../station/kilometre'
import type { Procedure, Setup } from '../../station/setup'
import type { Reader } from '../../station/typed'
import { useStation } from './station'

// What the screens of the main-line procedures share.

/** Subsidiary Rules differ by railway, so each procedure says whose it follows. */
export function Follows({ procedure }: { procedure: Procedure }): ReactNode {
  const { setup } = useStation().position
  return <p className="quiet">{t('procedure.follows', { source: sourceOf(packFor(setup, procedure)) })}</p>
}

/** Shows a procedure, or what the set-up still lacks for it. */
export function WhenSetUp({ procedure, children }: { procedure: Procedure; children: ReactNode }): ReactNode {
  const { packs, blockSections } = useStation().position.setup
  const off = packs[procedure] === null
  const needsLines = procedure === 'pushBack' || procedure === 'track'
  if (!off && (!needsLines || blockSections.length > 0)) return children
  return (
    <section className="card stack narrow">
      <h1>{t(`procedure.${procedure}`)}</h1>
      <p className="lead">{t(off ? 'refusal.switchedOff' : 'procedure.noBlockSections')}</p>
      <p>
        <Link href={off ? '/setup/rules' : '/setup/block'} className="button main">
          {t(off ? 'setup.rules' : 'setup.addBlockSection')}
        </Link>
      </p>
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

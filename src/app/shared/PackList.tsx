import type { ReactNode } from 'react'
import { everyone } from '../../procedures'
import { isPassedOver } from '../../rulebook/packs'
import type { ClausePack } from '../../rulebook/schema'
import { t, translated } from '../../ui/words'
import { useStation } from './station'

export const titleOf = ({ railway, source }: ClausePack): string =>
  railway === null ? t('rules.ours') : source

/** Whose a pack is, the amendment that it was written from, and whether this station follows it. */
export function PackSource({ pack }: { pack: ClausePack }): ReactNode {
  const { setup, device } = useStation().position
  return (
    <p className="quiet">
      {pack.railway === null
        ? t('rules.ours.about')
        : `${translated(pack.railway)} · ${pack.amendment ?? t('rules.noAmendment')}`}{' '}
      {!device && isPassedOver(setup, everyone.packChoices, pack) && (
        <span className="badge notice">{t('rules.notFollowed')}</span>
      )}
    </p>
  )
}

export function PackList({ packs }: { packs: readonly ClausePack[] }): ReactNode {
  return (
    <ul className="plain-list listing">
      {packs.map((pack) => (
        <li key={pack.id}>
          <strong>{titleOf(pack)}</strong>
          <PackSource pack={pack} />
        </li>
      ))}
    </ul>
  )
}

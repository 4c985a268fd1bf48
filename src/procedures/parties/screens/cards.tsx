import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../messages/phrase'
import { blockSectionName } from '../../../station/block-section'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { useNow } from '../../../ui/use-now'
import { partiesIn, partyName } from '../party'

export function PartiesOnLine(): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const today = dayOf(useNow())

  return (
    <section className="card line-card" aria-label={t('party.onLine')}>
      <h2>{t('party.onLine')}</h2>
      {setup.blockSections.flatMap(({ id }) =>
        partiesIn(position, id).map((party) => (
          <div key={party.id} className="pilot">
            <div className="board-row">
              <p>
                <strong>{partyName(party)}</strong>{' '}
                <span className="quiet">
                  {blockSectionName(setup, id)} ·{' '}
                  {t('party.since', { time: timeSeenFrom(today, party.since) })}
                </span>
              </p>
              <CommandButton command={{ type: 'unlistParty', partyId: party.id }}>
                {t('party.off')}
              </CommandButton>
            </div>
          </div>
        )),
      )}
    </section>
  )
}

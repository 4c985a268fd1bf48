import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWho } from '../../../app/shared/fields'
import { kilometreIn } from '../../../app/shared/procedure'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { phrase } from '../../../messages/phrase'
import { blockSectionName } from '../../../station/block-section'
import { readKilometre } from '../../../station/kilometre'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { optional, readWhole } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { chipOf } from '../../../ui/form/chips'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { partyPhrase } from '../party'
import type { PartyParticulars } from '../state'

const MOST_PERSONS = 500
const USUAL = ['patrol', 'gang', 'ohe'] as const

function Row({
  party,
  note,
  children,
}: {
  party: PartyParticulars
  note?: string
  children: ReactNode
}): ReactNode {
  const { setup } = useStation().position
  return (
    <li className="spread">
      <div>
        <strong>{say(partyPhrase(party))}</strong>
        <p className="quiet">
          {[blockSectionName(setup, party.blockSectionId), note].filter(Boolean).join(' · ')}
        </p>
      </div>
      {children}
    </li>
  )
}

function Lists({ next }: { next?: string }): ReactNode {
  const { parties, recentParties } = useStation().position
  const today = dayOf(useNow())
  return (
    <div className="stack">
      <section className="card" aria-label={t('party.onLine')}>
        <h2>{t('party.onLine')}</h2>
        <ul className="plain-list listing">
          {parties.map((party) => (
            <Row
              key={party.id}
              party={party}
              note={t('party.since', { time: timeSeenFrom(today, party.since) })}
            >
              <span className="row at-end">
                <PutRightLink entry={party.id} whole />
                <CommandButton command={{ type: 'unlistParty', partyId: party.id }}>
                  {t('party.off')}
                </CommandButton>
              </span>
            </Row>
          ))}
          {parties.length === 0 && <li className="quiet">{t('party.none')}</li>}
        </ul>
      </section>
      {recentParties.length > 0 && (
        <section className="card" aria-label={t('party.recent')}>
          <h2>{t('party.recent')}</h2>
          <ul className="plain-list listing">
            {recentParties.map((party) => (
              <Row key={JSON.stringify(party)} party={party}>
                <CommandButton command={{ type: 'listParty', party }} next={next}>
                  {t('party.onAgain')}
                </CommandButton>
              </Row>
            ))}
          </ul>
        </section>
      )}
    </div>
  )
}

interface Props {
  /** The screen that it was opened from and goes back to, and the block section that that is about. */
  caller?: string
  about?: string
}

export function Parties({ caller, about }: Props): ReactNode {
  const { setup } = useStation().position
  const ids = setup.blockSections.map(({ id }) => id)

  const form = useForm({
    blockSection: about ?? (ids.length === 1 ? ids[0] : ''),
  })
  const blockSectionId = form.chosen('blockSection', ids)
  const party = {
    blockSectionId: blockSectionId ?? '',
    name: readWho(form, 'party'),
    persons: form.read('persons', optional(readWhole(MOST_PERSONS))),
    km: form.read('km', optional(blockSectionId ? kilometreIn(setup, blockSectionId) : readKilometre)),
  }

  return (
    <div className="interview halves">
      <Lists next={caller} />
      <CommandForm
        form={form}
        title={t('party.add')}
        lead={
          <>
            {t('party.lead')} <Clause of={['Precaution.10']} />
          </>
        }
        command={{ type: 'listParty', party }}
        submitLabel={t('party.submit')}
        back={caller}
        next={caller ?? '/parties'}
      >
        <Choice name="blockSection" options={optionsOf(ids, (id) => blockSectionName(setup, id))} />
        <TextField name="party" wide chips={USUAL.map((kind) => chipOf(phrase(`party.usual.${kind}`)))} />
        <TextField name="km" optional keypad="mostly-digits" placeholder={t('party.km.example')} />
        <TextField name="persons" optional keypad="digits" />
      </CommandForm>
    </div>
  )
}

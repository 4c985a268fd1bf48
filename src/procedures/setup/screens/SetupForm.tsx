import type { ComponentProps, ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import type { Setup } from '../../../station/setup'
import { Clause } from '../../../ui/Clause'
import { TextField } from '../../../ui/form/TextField'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { differencesIn, needsReference, type Difference } from '../differences'
import './setup.css'

function Changes({ differences }: { differences: Difference[] }): ReactNode {
  return (
    <section className="setup-changes" aria-label={t('setup.changes')}>
      <h2>{t('setup.changes')}</h2>
      {differences.length === 0 && <p>{t('setup.noChanges')}</p>}
      <ul className="plain-list listing">
        {differences.map(({ of, was, now }, index) => (
          <li key={index}>
            <span className="quiet">{say(of)}</span>
            <span>
              {was && (
                <>
                  {t(now ? 'setup.was' : 'setup.removed')}: <del>{say(was)}</del>
                </>
              )}
            </span>
            <span>
              {now && (
                <>
                  {t(was ? 'setup.now' : 'setup.added')}: <strong>{say(now)}</strong>
                </>
              )}
            </span>
          </li>
        ))}
      </ul>
    </section>
  )
}

interface Props extends Omit<ComponentProps<typeof CommandForm>, 'command'> {
  setup: Setup
  /** For a file, where even what is only added has not been seen. */
  showsAll?: boolean
}

/** Any change of set-up: it shows old and new before saving, and asks for the order where one is needed. */
export function SetupForm({ setup, showsAll = false, children, ...props }: Props): ReactNode {
  const differences = differencesIn(useStation().position, setup, everyone)
  const asksReference = needsReference(differences)
  const reference = asksReference ? readRemark(props.form, 'reference') : ''
  // A field that cannot be read yet has only a stand-in for its value.
  const shown =
    props.form.faulty.every((slot) => slot === 'reference' || slot === 'remove') &&
    (showsAll ||
      differences.some(({ was, weight }) => was !== null || (weight !== null && weight !== 'declared')))
  return (
    <CommandForm back="/setup" {...props} command={{ type: 'changeSetup', setup, reference }}>
      {children}
      {shown && <Changes differences={differences} />}
      {shown && differences.some(({ weight }) => weight === 'identity') && (
        <p className="notice-box">
          {t('setup.identity')} <Clause of={['Precaution.24']} />
        </p>
      )}
      {asksReference && <TextField name="reference" wide hint={t('setup.reference.hint')} />}
    </CommandForm>
  )
}

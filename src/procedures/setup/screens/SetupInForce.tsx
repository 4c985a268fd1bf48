import type { ReactNode } from 'react'
import type { Slots } from '../../../app/shared/screens'
import { sentences } from '../../../messages/phrase'
import { PlainTable } from '../../../print/PlainTable'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { differencesIn, differenceText, setupInWords } from '../differences'

export function SetupInForce({ position, later }: Slots['setupInForce']): ReactNode {
  const differences = differencesIn(position, later, everyone)
  return (
    <>
      <PlainTable
        heads={[t('field.name'), t('setup.title')]}
        rows={setupInWords(position.setup, everyone).map(({ name, values }) => [
          say(name),
          values
            .map(([label, value]) => `${say(label)}: ${value.map((one) => say(one)).join(', ')}`)
            .join(' · '),
        ])}
      />
      {differences.length > 0 && (
        <p>
          <strong>{t('inquiry.setup.changed')}</strong> {say(sentences(...differences.map(differenceText)))}
        </p>
      )}
    </>
  )
}

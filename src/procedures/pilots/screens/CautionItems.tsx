import type { ReactNode } from 'react'
import { speedPhrase, topSpeedPhrase, type Speed } from '../../../kernel/papers/addressee'
import { say, t } from '../../../ui/words'
import { speedAtCaution } from '../papers/caution'
import type { CautionLine } from '../papers/paper'
import { spokenCaution } from '../papers/spoken'

/** A section's speed and its cautions, as items of a list. A trip that was typed in has no top speed. */
export function CautionItems({
  top,
  leadingKmph,
  lines,
}: {
  top: Speed
  leadingKmph?: number
  lines: readonly CautionLine[]
}): ReactNode {
  return (
    <>
      {top !== Infinity && (
        <li>
          <strong>{t('paper.topSpeed', { speed: topSpeedPhrase({ speed: top, leadingKmph }) })}</strong>
        </li>
      )}
      {lines.map(({ km, speedKmph, text }, index) => (
        <li key={index}>
          {t('paper.km', { km })}:{' '}
          {speedKmph !== null && <strong>{say(speedPhrase(speedAtCaution(speedKmph, top)))}. </strong>}
          {say(spokenCaution({ km, speedKmph, text }))}
        </li>
      ))}
    </>
  )
}

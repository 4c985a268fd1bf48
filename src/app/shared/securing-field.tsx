import type { ReactNode } from 'react'
import type { SecuringAnswer } from '../../station/securing'
import { Choice, optionsOf } from '../../ui/form/Choice'
import { t } from '../../ui/words'

export function SecuringField({ among }: { among: readonly SecuringAnswer[] }): ReactNode {
  return (
    <Choice
      name="securing"
      options={optionsOf(among, (answer) => t(`securing.answer.${answer}`))}
      clause="Precaution.26"
    />
  )
}

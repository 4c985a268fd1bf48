import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { wayBack } from '../push-back'
import type { PushBack } from '../state'
import type { PushBackStepName } from '../steps'

export function stepLabel(setup: Setup, { request, permission }: PushBack, step: PushBackStepName): string {
  if (step === 'end' && !permission) return t('pushBack.step.wentForward')
  return t(`pushBack.step.${step}`, { station: wayBack(setup, request).to })
}

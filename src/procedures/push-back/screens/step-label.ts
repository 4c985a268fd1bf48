import { t } from '../../../messages/phrase'
import type { Setup } from '../../../station/setup'
import { wayBack, type PushBack } from '../push-back'
import type { PushBackStep } from '../steps'

export function stepLabel(setup: Setup, { request, permission }: PushBack, step: PushBackStep): string {
  if (step === 'end' && !permission) return t('pushBack.step.wentForward')
  return t(`pushBack.step.${step}`, { station: wayBack(setup, request).to })
}

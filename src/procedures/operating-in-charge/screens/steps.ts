import { placeName } from '../../../station/lines'
import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { hopAt } from '../yard'

/** A pilot's steps that need a form, the likeliest first. */
export const FORM_STEPS = [
  'recordInYard',
  'dispatchPilot',
  'recordAtFarEnd',
  'recordLineClear',
  'recordLeftUnasked',
  'cancelWithSm',
] as const
export type FormStep = (typeof FORM_STEPS)[number]

export const farEndOf = (setup: Setup): string => placeName(setup, hopAt(setup, 'out').to)

export const stepLabel = (setup: Setup, step: FormStep): string =>
  t(`post.step.${step}`, { place: farEndOf(setup) })

import { STATION } from '../../../station/lines'
import { standsInSiding, timesMissing } from '../rake'
import type { Rake } from '../state'

export const STEPS = [
  'released',
  'left',
  'where',
  'arrived',
  'placed',
  'drawn',
  'split',
  'sick',
  'join',
  'change',
] as const
export type StepName = (typeof STEPS)[number]

/** What is usually told next, where no pilot's entry will tell it. */
export function usualStep(rake: Rake): StepName | null {
  if (rake.doubt || (rake.at === null && rake.pilotId === null)) return 'where'
  if (standsInSiding(rake)) return rake.releasedAt === null && !rake.sick ? 'released' : null
  return rake.at === STATION && rake.stay !== null
    ? (timesMissing(rake).find((one) => one !== 'arrived') ?? 'left')
    : null
}

export function stepsFor(rake: Rake, canJoin: boolean): StepName[] {
  const stands = rake.at !== null && !rake.doubt
  const offered: Record<StepName, boolean> = {
    released: rake.stay !== null && rake.releasedAt === null,
    left: rake.at === STATION && rake.pilotId === null,
    where: true,
    arrived: rake.arrivedAt === null,
    placed: rake.stay !== null,
    drawn: rake.stay !== null && !standsInSiding(rake),
    split: stands && rake.count > 1,
    sick: stands && rake.count > 1 && !rake.sick,
    join: stands && canJoin,
    change: true,
  }
  return STEPS.filter((step) => offered[step])
}

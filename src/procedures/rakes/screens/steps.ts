import { STATION } from '../../../station/lines'
import { TOLD_LATER } from '../facts'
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

/** Such a step is nothing but a time, so a blank must not pass for now. */
export const isToldLater = (step: StepName): boolean => TOLD_LATER.some((one) => one === step)

/** What is usually told next, where no pilot's entry will tell it. */
export function usualStep(rake: Rake): StepName | null {
  if (rake.doubt || (rake.at === null && rake.pilotId === null)) return 'where'
  if (standsInSiding(rake)) return rake.releasedAt === null && !rake.sick ? 'released' : null
  // Only the times that the clock needs come before its leaving. That form lists any other that is missing.
  return rake.at === STATION && rake.stay !== null
    ? (timesMissing(rake).find((one) => one === 'placed' || one === 'released') ?? 'left')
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

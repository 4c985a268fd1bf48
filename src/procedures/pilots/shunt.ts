import { nextEntry } from '../../kernel/position'
import { checkPnGiven, checkPnReceived, pnToGive } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Rule, Timed } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { isStopBoard, sectionOf } from '../../station/lines'
import { timeInOrder, type ForPilot, type PilotCase } from './case'
import { hasFailed } from './holds'
import { checkClear, checkKnown, crewed } from './line-checks'
import { bareLeg } from './pilot'
import { shuntingHop } from './pn-messages'
import { rowOpener } from './row-opener'

interface BeginShunting extends ForPilot {
  type: 'beginShunting'
  pn: string
}

export interface EndShunting extends ForPilot, Timed {
  type: 'endShunting'
  sectionClear: boolean
  theirPn: string
}

type Shunt = PilotCase<BeginShunting>

function atSidingThatAsks({ position, pilot }: Shunt): Refusal | null {
  const ownSection =
    sectionOf(position.setup, pilot.at).system === 'one-pilot' || pilot.legs[0]?.sectionId === pilot.at
  return isStopBoard(position.setup, pilot.at) || ownSection
    ? refuse(phrase('refusal.shuntingNotAsked'), ['XVII.O.iv'])
    : null
}

export const beginShunting: Rule<Shunt> = {
  checks: {
    atSidingThatAsks,
    crewed,
    communicationWorks: ({ position, pilot }) =>
      hasFailed(position, pilot.at)
        ? refuse(phrase('refusal.shuntingInFailure'), ['XVII.B.6.ii', 'XVII.O.iv'])
        : null,
    positionKnown: ({ position, pilot }) => checkKnown(position, [shuntingHop(pilot.at)]),
    sectionClear: ({ position, pilot }) =>
      checkClear(position, [shuntingHop(pilot.at)], ({ id }) => id !== pilot.id, ['XVII.O.iv']),
    freshPn: (subject) => checkPnGiven(subject, subject.command.pn, 'XVII.O.iv'),
  },
  facts: (subject) => {
    const { position, moment, pilot, command } = subject
    const pn = pnToGive(subject, command.pn)
    const row = rowOpener(position, moment.now)(pilot.at)
    const leg = { ...bareLeg(shuntingHop(pilot.at), 'shunt', nextEntry(position), row), pn }
    return [{ type: 'shuntingBegan', pilotId: pilot.id, legs: [leg, ...pilot.legs], pnGiven: pn }]
  },
}

export const endShunting: Rule<PilotCase<EndShunting>> = {
  checks: {
    reportedClear: ({ command }) => needed(!command.sectionClear, 'sectionClear', 'XVII.O.iv'),
    inChargeGavePn: ({ position, pilot, command }) =>
      checkPnReceived(position, { pn: command.theirPn, from: pilot.inCharge.name }, ['XVII.O.iv']),
    timeInOrder,
  },
  facts: ({ pilot, command: { theirPn: pn, happenedAt } }) => [
    { type: 'shuntingEnded', pilotId: pilot.id, pnReceived: { pn, from: pilot.inCharge.name }, happenedAt },
  ],
}

import { nextEntry } from '../../kernel/position'
import { pnToGive } from '../../kernel/private-numbers'
import type { Rule, Stated } from '../../kernel/rule'
import * as answers from './answer-checks'
import * as line from './line-checks'
import { authoritySerial, type Issue } from './papers/authority'
import {
  exceptionalOrderOf,
  formedRoute,
  needsOf,
  planOf,
  type Permission,
  type PermitMove,
  type SendPilot,
} from './permission'
import { dispatchPapers, movePapers } from './permission-papers'
import { particularsOf, type Leg, type Run } from './pilot'
import type { PlannedLeg } from './plan'
import { rowOpener } from './row-opener'

/** Gives each planned leg its row, serial number and PN. Both halves of a round trip share them. */
function legsGranted(subject: Permission, pn: string | null): Leg[] {
  const { position, moment, command } = subject
  const { working } = planOf(subject)
  const route = formedRoute(subject)
  const fresh = route.filter((leg) => !('permission' in leg))
  const openRow = rowOpener(position, moment.now)
  const authorities = fresh.filter(({ part }) => part !== 'back')
  const rows = authorities.map(({ sectionId }) => openRow(sectionId))
  const grant = (planned: PlannedLeg & Run): Leg => {
    const index = authorities.findIndex((leg) =>
      planned.part === 'back' ? leg.sectionId === planned.sectionId : leg === planned,
    )
    return {
      ...planned,
      permission: nextEntry(position),
      rows: rows.slice(index, index + 1),
      serial: planned.form && authoritySerial(position, index),
      pn,
      red: working === 'redInk',
      lastVehicle: (planned.part !== 'back' && command.lastVehicle) || null,
    }
  }
  return route.map((leg) => ('permission' in leg ? leg : grant(leg)))
}

/** The entry that a permission would make. The dispatch form previews it before any check has passed. */
export function permitted(subject: Permission): Stated & { type: 'pilotPermitted' } {
  const { position, moment, pilot, command } = subject
  const needs = needsOf(subject)
  const pnGiven = needs.pn ? pnToGive(subject, command.pn) : null
  const { name: from, pn } = command.operatingInCharge
  const pnReceived = needs.operatingInCharge ? { pn, from } : null
  const means = command.type === 'permitMove' && needs.means ? command.means : null
  const legs = legsGranted(subject, pnGiven)
  const fresh = legs.filter(({ permission }) => permission === nextEntry(position))
  const issue: Issue = { position, at: moment.now, pilot, means, pnReceived, notes: [] }
  const common = {
    type: 'pilotPermitted' as const,
    asksSecuring: true as const,
    pilotId: pilot.id,
    particulars: particularsOf(pilot),
    legs,
    pnGiven,
    pnReceived,
    means,
    pushing: needs.trailingEnd
      ? { exceptionalOrder: exceptionalOrderOf(subject), takeOffLineKeptFree: needs.takeOffLine }
      : null,
  }
  if (command.type === 'permitMove')
    return {
      ...common,
      load: command.load,
      dispatch: null,
      papers: movePapers({ ...subject, command }, legs, issue),
    }
  return {
    ...common,
    load: '',
    ...(command.locoPilot && { locoPilot: command.locoPilot }),
    dispatch: {
      boundFor: command.boundFor,
      work: command.work,
      advice: needs.advice ? command.advice : null,
    },
    papers: dispatchPapers({ ...subject, command }, fresh, issue),
  }
}

const EVERY_PERMISSION: Rule<Permission>['checks'] = {
  oneSectionAtATime: line.oneSectionAtATime,
  positionKnown: line.positionKnown,
  sectionClear: line.sectionClear,
  stopBoardFree: line.stopBoardFree,
  lastVehicleAdvised: answers.lastVehicleAdvised,
  operatingInChargeNamed: answers.operatingInChargeNamed,
  operatingInChargeGavePn: answers.operatingInChargeGavePn,
  yardInsideFoulingMarks: answers.yardInsideFoulingMarks,
  freshPn: answers.freshPn,
  engineEndStated: answers.engineEndStated,
  brakeVanStated: answers.brakeVanStated,
  pushingAllowed: answers.pushingAllowed,
  trailingEndProtected: answers.trailingEndProtected,
  takeOffLineFree: answers.takeOffLineFree,
}

export const sendPilot: Rule<Permission<SendPilot>> = {
  checks: {
    lineEmptyInFailure: line.lineEmptyInFailure,
    ...EVERY_PERMISSION,
    engineNotOut: ({ position, pilot }) => line.checkEngineNotOut(position, pilot),
    inChargeNamed: answers.inChargeNamed,
    workStated: answers.workStated,
    sidingAdvised: answers.sidingAdvised,
    papersGoWithPilot: answers.papersGoWithPilot,
    routeSet: answers.routeSet,
  },
  facts: (subject) => [permitted(subject)],
}

export const permitMove: Rule<Permission<PermitMove>> = {
  checks: {
    oneMovementAtATime: line.oneMovementAtATime,
    crewed: line.crewed,
    unusedCancelledFirst: line.unusedCancelledFirst,
    nearerPilotsFirst: line.nearerPilotsFirst,
    ...EVERY_PERMISSION,
    loadAdvised: answers.loadAdvised,
    meansNamed: answers.meansNamed,
  },
  facts: (subject) => [permitted(subject)],
}

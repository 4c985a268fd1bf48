import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/effective'
import type { PuttingRight, Slip, Slips, Standing } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import { placeName, sectionName } from '../../station/lines'
import { timeOf } from '../../station/time'
import { OWN_SIDING } from '../device/public'
import { pilotName } from '../pilots/public'
import { followCorrection } from './evolve'
import type { VisitorFact, YardFact } from './facts'
import type { Visitor, YardState } from './state'
import { findVisitor, hasYetToLeave, holdersOf, hopAt, STRANGER } from './yard'

function about({ position, fact }: Entered<VisitorFact>): Pick<Step, 'matters' | 'name'> {
  const pilot = findVisitor(position.yard, fact.visitorId) ?? ('train' in fact ? fact : STRANGER)
  return { matters: [`visitor/${fact.visitorId}`], name: pilotName(pilot) }
}

const step = <Of extends VisitorFact>(is: Step['is'], values: Slip<Of>['values']): Slip<Of> => ({
  is,
  about,
  values,
  // Each row repeats the pilot's name.
  follows: (fact, { name, value }) =>
    (name === 'train' || name === 'engine') && name in fact ? { ...fact, [name]: value } : fact,
})

const NAMED = { train: 'train', engine: 'engine' } as const
const SPOKEN = { pnGiven: 'pnGiven', pnReceived: 'pnReceived.pn' } as const

export const SLIPS: Slips<YardFact> = {
  postAdmitted: step('permission', { ...NAMED, ...SPOKEN }),
  postDispatched: step('permission', { ...SPOKEN, lastVehicle: 'lastVehicle', load: 'load' }),
  postCancelled: step('cancellation', { remark: 'reason' }),
  postFound: step('report', { ...NAMED, remark: 'note' }),
  postLeftUnasked: step('report', { remark: 'note' }),
  postArrived: step('report', {}),
  postLeft: step('report', {}),
  postReachedFarEnd: step('report', { name: 'confirmedBy' }),
  postIncomplete: step('report', { name: 'confirmedBy', remark: 'note' }),
  postLineExamined: step('report', { name: 'confirmedBy' }),
  postDeclared: null,
  postTakenOver: null,
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ setup, yard }) =>
    yard.visitors.flatMap((visitor): Standing[] => {
      const [key, pilot] = [`visitor/${visitor.id}`, pilotName(visitor)]
      const place = placeName(setup, hopAt(setup, 'out').to)
      const status = phrase(`post.status.${visitor.phase}`, { place, time: timeOf(visitor.since) })
      const holds: Standing = {
        key: `${key}/section`,
        text: phrase('standing.holds', { engine: visitor.engine, section: sectionName(setup, OWN_SIDING) }),
        toEnd: { word: phrase('word.standsWhereItWas', { pilot }), clauses: ['XVII.II.i'] },
      }
      return [
        { key, text: phrase('standing.pilot', { pilot, status }) },
        ...(visitor.phase === 'inYard' ? [] : [holds]),
      ]
    }),
  resting(before, after, slip) {
    const holders = holdersOf(after.yard)
    const hasMoved = ({ id, phase }: Visitor): boolean => findVisitor(before.yard, id)?.phase !== phase
    const isTaken = holders.some((one) => !hasYetToLeave(one))
    const later =
      holders.length > 1 && holders.some(hasMoved)
        ? holders.filter((one) => one.opened > slip || (isTaken && hasYetToLeave(one)))
        : []
    return later.map((visitor) => ({
      entry: visitor.opened,
      warning: phrase('warning.visitor', { pilot: pilotName(visitor) }),
    }))
  },
  spent: (before, { yard }) => ({ yard: { ...yard, rows: before.yard.rows } }),
}

export function followPuttingRight(entered: Entered, after: Position): YardState | null {
  const [{ fact }, { yard }] = [entered, after]
  if (!isPuttingRight(fact)) return followCorrection(entered, after)
  const visitors = yard.visitors.map((one) =>
    fact.resting.includes(one.opened) ? { ...one, doNotUse: one.opened } : one,
  )
  return { yard: { ...yard, visitors, declared: null } }
}

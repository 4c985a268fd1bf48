import type { Entered } from '../../kernel/effects'
import type { Place, PuttingRight, Slip, Slips, Standing } from '../../kernel/put-right/slips'
import type { FactOf } from '../../kernel/registry'
import { phrase } from '../../messages/phrase'
import type { LoadFact } from './facts'
import { findLoad, standsText } from './load'

/** The start of the name that a load's entries are filed under. */
export const LOAD_MATTER = 'stabled/'

function step<Of extends LoadFact>(values: Slip<Of>['values'] = {}): Slip<Of> {
  return {
    is: 'report',
    about({ position, fact, number }: Entered<LoadFact>) {
      const [id, load] = 'loadId' in fact ? [fact.loadId, findLoad(position, fact.loadId)] : [number, fact]
      return { matters: [`${LOAD_MATTER}${id}`], name: load?.train ?? '' }
    },
    values,
  }
}

/** Giving a load wagons or an engine that it lacked would change its checks, so that is entered afresh. */
const unlessEmpty = (key: 'wagons' | 'engine'): Place<FactOf<'loadStabled'>> => ({
  get: ({ fact }) => fact[key] || undefined,
  set: ({ fact }, value) => ({ ...fact, [key]: String(value) }),
})

export const SLIPS: Slips<LoadFact> = {
  loadStabled: step({
    line: 'line',
    train: 'train',
    load: unlessEmpty('wagons'),
    engine: unlessEmpty('engine'),
    name: 'by',
  }),
  loadChecked: step({ name: 'by' }),
  loadRemarkWritten: { ...step(), aside: true },
  loadAdvised: {
    ...step({
      pnGiven: 'pnGiven',
      pnReceived: 'pnReceived.pn',
      name: {
        get: ({ fact }) => fact.controller,
        set: ({ fact }, name) => ({
          ...fact,
          controller: String(name),
          pnReceived: fact.pnReceived && { ...fact.pnReceived, from: String(name) },
        }),
      },
    }),
    aside: true,
  },
  loadSigned: {
    ...step({
      name: {
        get: ({ fact }) => fact.name || undefined,
        set: ({ fact }, name) => ({ ...fact, name: String(name) }),
      },
    }),
    aside: true,
  },
  loadReleased: step({ name: 'by', remark: 'remark' }),
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ stabledLoads }) =>
    stabledLoads.flatMap((load): Standing[] => {
      const { id, train, line, secured } = load
      const stands: Standing = {
        // A correction of the line lifts the warning from the first one, so it takes someone's word too.
        key: `${LOAD_MATTER}${id}/${line}`,
        text: standsText(load),
        toEnd: { word: phrase('word.stabled', { train, line }), clauses: ['Precaution.26'] },
        onReturn: phrase('warning.stabled', { line }),
      }
      const doubt: Standing = {
        key: `${LOAD_MATTER}${id}`,
        text: phrase('did.stabled.step', { train, line, what: phrase('securing.notConfirmed') }),
        toEnd: { word: phrase('word.securing', { vehicles: train }), clauses: ['Precaution.26'] },
        onReturn: phrase('warning.securing'),
      }
      return secured ? [stands] : [stands, doubt]
    }),
}

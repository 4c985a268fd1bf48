import { alike } from '../../../kernel/alike'
import type { Position } from '../../../kernel/position'
import type { Resting, Slips, Standing } from '../../../kernel/put-right/slips'
import type { Step } from '../../../kernel/put-right/step'
import { phrase } from '../../../messages/phrase'
import { lineOf, sectionName } from '../../../station/lines'
import { pilotsOnLine } from '../holds'
import { pilotName } from '../pilot'
import type { SectionFact } from './facts'

const aboutRestriction = (
  { setup }: Position,
  id: number,
  sectionId = '',
): Pick<Step, 'matters' | 'name'> => ({
  matters: [`restriction/${id}`],
  name: sectionId && sectionName(setup, sectionId),
})

export const SECTION_SLIPS: Slips<SectionFact> = {
  positionStated: {
    is: 'report',
    about: ({ position, fact: { sectionId }, number }) => ({
      matters: [`entry/${number}`],
      name: sectionName(position.setup, sectionId),
    }),
    values: {},
  },
  restrictionImposed: {
    is: 'report',
    about: ({ position, fact, number }) =>
      aboutRestriction(position, fact.joined?.id ?? number, fact.sectionId),
    values: { km: 'caution.km', remark: 'caution.reason', name: 'imposedBy', pnReceived: 'pn' },
  },
  restrictionLifted: {
    is: 'report',
    about: ({ position, fact }) =>
      aboutRestriction(
        position,
        fact.restriction,
        position.restrictions.find(({ id }) => id === fact.restriction)?.sectionId,
      ),
    values: { name: 'orderedBy' },
  },
}

export const standingOnSections = ({ setup, sections, restrictions }: Position): Standing[] => [
  ...setup.sections
    .filter(({ id }) => !sections[id]?.statedAt)
    .map(({ id }) => ({
      key: `unknown/${id}`,
      text: phrase('refusal.positionUnknown', { section: sectionName(setup, id) }),
    })),
  ...restrictions.map(({ id, sectionId, caution }): Standing => ({
    key: `restriction/${id}/${caution.km}/${caution.speedKmph}`,
    text: phrase('standing.restriction', {
      section: sectionName(setup, sectionId),
      caution: phrase('caution.line', caution),
    }),
    toEnd: { word: phrase('word.restriction'), clauses: ['Precaution.7'] },
  })),
]

/** Pilots whose caution order lacks a restriction that is now in force (Precaution 8). */
export function sentWithout(before: Position, after: Position): Resting[] {
  const back = after.restrictions.filter((one) => !before.restrictions.some((old) => alike(old, one)))
  return back.flatMap(({ id: entry, sectionId }) =>
    pilotsOnLine(after, lineOf(after.setup, sectionId)).map((pilot) => ({
      entry,
      warning: phrase('warning.cautionOrder', { pilot: pilotName(pilot) }),
    })),
  )
}

import type { PilotStatement, Statement } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { needed } from '../../kernel/refusal'
import type { Case, Check, CommandOf, Rule, Rules } from '../../kernel/rule'
import { placeName, sectionName } from '../../station/lines'
import { OWN_SIDING } from '../device/public'
import { readAsItStands } from '../duty/public'
import { pilotName } from '../pilots/public'
import type { Visitor } from './state'
import { holdersOf, hopOf } from './yard'

const PHASES: Record<Visitor['phase'], PilotStatement['phase']> = {
  none: 'standing',
  coming: 'authorised',
  approaching: 'running',
  shortInYard: 'incomplete',
  inYard: 'standing',
  authorised: 'authorised',
  going: 'running',
  shortAtFarEnd: 'incomplete',
  closed: 'standing',
}

/** The siding's declaration, in the form that the station's takes. */
export function statementAtSiding({ setup, yard }: Position): Statement {
  const heldBy = holdersOf(yard).map(pilotName)
  const section = {
    id: OWN_SIDING,
    name: sectionName(setup, OWN_SIDING),
    known: true,
    heldBy,
    alarm: heldBy.length > 1,
  }
  return {
    sections: [{ ...section, communicationFailed: false, restrictions: [] }],
    pilots: yard.visitors.map((visitor) => {
      const { id, phase, since } = visitor
      const hop = hopOf(setup, visitor)
      return {
        id,
        name: pilotName(visitor),
        inCharge: '',
        sectionIds: [OWN_SIDING],
        phase: PHASES[phase],
        from: placeName(setup, hop.from),
        to: placeName(setup, hop.to),
        since,
        stabled: false,
        withoutAuthority: false,
        serial: null,
        pn: null,
      }
    }),
    mainLine: [],
  }
}

type Signed = Case<{ signature: string; readAt: number }>

const signedAsRead: Record<string, Check<Signed>> = {
  readAsItStands,
  signed: ({ command }) => needed(command.signature === '', 'signature', 'Reading.24'),
}

const declareAtSiding: Rule<Case<{ type: 'declareAtSiding' } & Signed['command']>> = {
  checks: signedAsRead,
  facts: ({ position, moment, command: { signature } }) =>
    position.device
      ? [
          {
            type: 'postDeclared',
            statement: statementAtSiding(position),
            outgoing: { sm: position.device.person, at: moment.now, signature },
          },
        ]
      : [],
}

const takeOverAtSiding: Rule<
  Case<{ type: 'takeOverAtSiding'; name: string; reason: string } & Signed['command']>
> = {
  author: ({ command: { name } }) => ({ id: null, name }),
  checks: {
    ...signedAsRead,
    named: ({ command }) => needed(command.name === '', 'fullName', 'Reading.24'),
    declaredOrExplained: ({ position, command }) =>
      needed(!position.yard.declared && command.reason === '', 'reason', 'Reading.10'),
  },
  facts: ({ position, moment, command: { name, reason, signature } }) => [
    {
      type: 'postTakenOver',
      statement: statementAtSiding(position),
      outgoing: position.yard.declared,
      reliever: { sm: { id: null, name }, at: moment.now, signature },
      reason,
    },
  ],
}

const rules = { declareAtSiding, takeOverAtSiding }
export type YardDutyCommand = CommandOf<typeof rules>
export const YARD_DUTY_RULES: Rules<YardDutyCommand> = rules

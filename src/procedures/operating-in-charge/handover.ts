import type { Statement } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { needed, type Case, type Check, type CommandOf, type Rule, type Rules } from '../../kernel/rule'
import { placeName, sectionName } from '../../station/lines'
import { readAsItStands } from '../duty/commands'
import { pilotName } from '../pilots/pilot'
import { EMPTY_YARD, holdersOf, hopAt, OWN_SIDING } from './yard'

const PHASES = { coming: 'authorised', authorised: 'authorised', going: 'running' } as const

/** The siding's declaration, in the form that the station's takes. */
export function statementAtSiding({ setup, device }: Position): Statement {
  const post = device?.post ?? EMPTY_YARD
  const heldBy = holdersOf(post).map(pilotName)
  const section = {
    id: OWN_SIDING,
    name: sectionName(setup, OWN_SIDING),
    known: true,
    heldBy,
    alarm: heldBy.length > 1,
  }
  return {
    sections: [{ ...section, communicationFailed: false, restrictions: [] }],
    pilots: post.visitors.map((visitor) => {
      const { id, phase, since } = visitor
      const hop = hopAt(setup, phase === 'coming' ? 'in' : 'out')
      return {
        id,
        name: pilotName(visitor),
        inCharge: '',
        sectionIds: [OWN_SIDING],
        phase: phase === 'coming' || phase === 'authorised' || phase === 'going' ? PHASES[phase] : 'standing',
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
  checks: {
    ...signedAsRead,
    named: ({ command }) => needed(command.name === '', 'fullName', 'Reading.24'),
    declaredOrExplained: ({ position, command }) =>
      needed(!position.device?.post.declared && command.reason === '', 'reason', 'Reading.10'),
  },
  facts: ({ position, moment, command: { name, reason, signature } }) => [
    {
      type: 'postTakenOver',
      statement: statementAtSiding(position),
      outgoing: position.device?.post.declared ?? null,
      reliever: { sm: { id: null, name }, at: moment.now, signature },
      reason,
    },
  ],
}

const rules = { declareAtSiding, takeOverAtSiding }
export type YardDutyCommand = CommandOf<typeof rules>
export const YARD_DUTY_RULES: Rules<YardDutyCommand> = rules

import { placeName, sectionName } from '../../station/lines'
import { readAsItStands } from '../duty/commands'
import type { Statement } from '../duty/duty'
import { pilotName } from '../pilots/pilot'
import type { Position } from '../position'
import { needed, type Case, type Check, type CommandOf, type Rule, type RuleBook } from '../rule'
import { EMPTY_POST, holdersOf, hopAt, POST_SECTION } from './post'

const PHASES = { coming: 'authorised', authorised: 'authorised', going: 'running' } as const

/** The siding's declaration, in the form that the station's takes. */
export function statementAtPost({ setup, device }: Position): Statement {
  const post = device?.post ?? EMPTY_POST
  const heldBy = holdersOf(post).map(pilotName)
  const section = {
    id: POST_SECTION,
    name: sectionName(setup, POST_SECTION),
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
        sectionIds: [POST_SECTION],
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

const declareAtPost: Rule<Case<{ type: 'declareAtPost' } & Signed['command']>> = {
  checks: signedAsRead,
  facts: ({ position, moment, command: { signature } }) =>
    position.device
      ? [
          {
            type: 'postDeclared',
            statement: statementAtPost(position),
            outgoing: { sm: position.device.person, at: moment.now, signature },
          },
        ]
      : [],
}

const takeOverPost: Rule<Case<{ type: 'takeOverPost'; name: string; reason: string } & Signed['command']>> = {
  checks: {
    ...signedAsRead,
    named: ({ command }) => needed(command.name === '', 'fullName', 'Reading.24'),
    declaredOrExplained: ({ position, command }) =>
      needed(!position.device?.post.declared && command.reason === '', 'reason', 'Reading.10'),
  },
  facts: ({ position, moment, command: { name, reason, signature } }) => [
    {
      type: 'postTakenOver',
      statement: statementAtPost(position),
      outgoing: position.device?.post.declared ?? null,
      reliever: { sm: { id: null, name }, at: moment.now, signature },
      reason,
    },
  ],
}

const rules = { declareAtPost, takeOverPost }
export type PostDutyCommand = CommandOf<typeof rules>
export const POST_DUTY_RULES: RuleBook<PostDutyCommand> = rules

import type { Case, Rule } from '../../kernel/rule'
import type { PushBackPack } from '../../rulebook/procedure-schema'
import type { PushBack } from './push-back'

export interface PushBackCase<Command = unknown> extends Case<Command> {
  pushBack: PushBack
  pack: PushBackPack
}

/** The rule for a command about a push-back that is already open. */
export type PushBackRule<Type extends string, More> = Rule<
  PushBackCase<{ type: Type; pushBackId: number } & More>
>

import type { Case, Rule } from '../../kernel/rule'
import type { PushBackPack } from './pack'
import type { PushBack } from './state'

export interface PushBackCase<Command = unknown> extends Case<Command> {
  pushBack: PushBack
  pack: PushBackPack
}

/** The rule for a command about a push-back that is already open. */
export type PushBackRule<Type extends string, More> = Rule<
  PushBackCase<{ type: Type; pushBackId: number } & More>
>

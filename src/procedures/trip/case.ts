import type { Message } from '../../exchange/pn-message'
import { needed } from '../../kernel/refusal'
import type { Case, Check, Rule } from '../../kernel/rule'
import type { Hop } from '../../station/lines'
import type { Means } from '../../station/setup'
import { messageFor } from '../pilots/public'
import type { Working } from './state'
import { knownAs, lineOfTrip } from './working'

export interface TripCase<Command = unknown> extends Case<Command> {
  working: Working
}

export type TripRule<Type extends string, More = unknown> = Rule<TripCase<{ type: Type } & More>>

export const messageOn = (
  { trip }: Pick<Working, 'trip'>,
  occasion: Message['occasion'],
  hop: Hop,
): Message => messageFor(occasion, lineOfTrip(trip), knownAs(trip), hop)

export const meansNamed: Check<TripCase<{ means: Means | null }>> = ({ command }) =>
  needed(command.means === null, 'means', 'XVII.B.2.i')

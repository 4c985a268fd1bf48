import type amendments from '../../rules/scr-amendments.json'
import type privateNumbers from '../../rules/scr-private-numbers.json'
import type sidings from '../../rules/scr-sidings.json'
import type ours from '../../rules/station-desk.json'

/** The code names these clauses itself. Those of a procedure reach it only through the pack that the station follows. */
export type ClauseId =
  | keyof typeof sidings.clauses
  | keyof typeof privateNumbers.clauses
  | keyof typeof amendments.clauses
  | keyof typeof ours.clauses
  | (string & { readonly citedBy: 'pack' })

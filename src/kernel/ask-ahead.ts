import { decide, type Command } from './decide'
import type { Position } from './position'
import { obstacleIn, previewMoment, type Refusal } from './rule'

/** What forbids a command however its form is filled in; null if nothing does. */
export function obstacleTo(position: Position, command: Command): Refusal | null {
  return obstacleIn(decide(position, command, previewMoment(position, 0)))
}

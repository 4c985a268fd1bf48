import { phrase } from '../../messages/phrase'
import { blockSectionName } from '../../station/block-section'
import type { Setup } from '../../station/setup'

import { refuse, type Case, type Refusal } from '../rule'

type Change = Case<{ setup: Setup }>

function shapeOf({ blockSections }: Setup, id: string): string | undefined {
  const section = blockSections.find((one) => one.id === id)
  return (
    section &&
    [section.lines, section.system, section.outward, section.neighbourKm > section.stationKm].join()
  )
}

export function busyBlockSectionsUnchanged({ position, command }: Change): Refusal | null {
  const lines = [
    ...position.pushBacks.map(({ request }) => request.on),
    ...position.trackReports.map(({ on }) => on),
  ]
  const busy =
    lines.find(({ blockSectionId: id }) => shapeOf(position.setup, id) !== shapeOf(command.setup, id)) ??
    position.parties.find(({ blockSectionId }) => !shapeOf(command.setup, blockSectionId))
  if (!busy) return null
  const section = blockSectionName(position.setup, busy.blockSectionId)
  return refuse(phrase('refusal.blockSectionBusy', { section }), ['Precaution.15'])
}

export function busyPacksUnchanged({ position, command }: Change): Refusal | null {
  const { pushBacks, signals, trackReports } = position
  const { packs } = command.setup
  const open = {
    pushBack: pushBacks.length > 0,
    signals: signals.length > 0,
    // A certified restriction reads the same under any pack.
    track: trackReports.some(({ phase }) => phase !== 'restricted' || packs.track === null),
  }
  const busy = (['pushBack', 'signals', 'track'] as const).find(
    (procedure) => open[procedure] && packs[procedure] !== position.setup.packs[procedure],
  )
  return busy
    ? refuse(phrase('refusal.packBusy', { procedure: phrase(`procedure.${busy}`) }), ['Precaution.15'])
    : null
}

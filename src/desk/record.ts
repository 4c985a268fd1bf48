import { DATABASE_NAMES } from '../journal/dexie/database'
import { append, type Appended } from '../journal/dexie/journal'
import type { Position } from '../kernel/position'
import { slipIn } from '../kernel/put-right/recall'
import { refuse } from '../kernel/refusal'
import type { Command } from '../kernel/registry'
import { entriesFor, PACKS } from '../procedures'
import { drawPn } from './draw-pn'
import { checkPin, stretchNewPin } from './pins'
import type { DeskParts, Submission } from './submission'

/** Only the person whom the command names can get a PIN from it. */
function ownerOfNewPin({ setup }: Position, command: Command): string | undefined {
  if (command.type === 'setPin') return command.staffId
  const named =
    command.type === 'openStation'
      ? [command.sm]
      : command.type === 'takeOverAlone'
        ? [command.reliever]
        : command.type === 'changeSetup'
          ? command.setup.staff
          : []
  return named.find(({ id }) => !setup.staff.some((member) => member.id === id))?.id
}

export async function record(desk: DeskParts, { id, command, proof, newPin }: Submission): Promise<Appended> {
  const wrongPin = proof && (await checkPin(desk.database, proof.staffId, proof.pin, desk.clock()))
  if (wrongPin) return { entries: [], refusals: [refuse(wrongPin, [], 'pin')] }
  const stretched = newPin ? await stretchNewPin(newPin, desk.pinIterations) : null

  const appended = await append(
    desk.database,
    id,
    (position, recalled) => {
      const moment = {
        now: desk.clock(),
        signedIn: desk.session.staffId,
        witness: proof?.staffId ?? null,
        drawnPn: position.setup.pnSource === 'tablet' ? drawPn(position.pns.lastGiven) : '',
        recalled,
        packs: desk.database.name === DATABASE_NAMES.real ? PACKS : undefined,
      }
      const staffId = ownerOfNewPin(position, command)
      return {
        ...entriesFor(position, command, moment),
        pin: stretched && staffId ? { ...stretched, staffId } : null,
      }
    },
    slipIn(command),
  )

  const dutyBegun = appended.entries.find(
    ({ fact }) => fact.type === 'stationOpened' || fact.type === 'dutyTakenOver',
  )
  if (dutyBegun) desk.session.set(dutyBegun.by.id)
  return appended
}

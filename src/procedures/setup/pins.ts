import { needed, type Refusal } from '../../kernel/refusal'
import type { Case, Rule } from '../../kernel/rule'
import { hasRole, personWith, type Setup } from '../../station/setup'

interface SetPin {
  type: 'setPin'
  staffId: string
  /** Null if there is nobody to vouch. */
  voucherId: string | null
  /** Who was told instead, such as the Section Controller. */
  informed: string
}

/** An SM, an inspector, or the owner with the old PIN. */
export function mayVouch(setup: Setup, voucherId: string, staffId: string): boolean {
  return voucherId === staffId || hasRole(setup, voucherId, 'sm') || hasRole(setup, voucherId, 'inspector')
}

function vouchedOrReported({ position: { setup }, moment, command }: Case<SetPin>): Refusal | null {
  const { staffId, voucherId, informed } = command
  if (voucherId !== null)
    return needed(!mayVouch(setup, voucherId, staffId) || moment.witness !== voucherId, 'pin', 'Precaution.1')
  // Only an SM's PIN can strand the station. Anyone else's can wait, and a pilot in-charge can sign by finger.
  return (
    needed(!hasRole(setup, staffId, 'sm'), 'voucher', 'Precaution.1') ??
    needed(informed === '', 'informed', 'Precaution.1')
  )
}

/** Open to someone who is locked out, because a forgotten PIN must never strand the station. */
export const setPin: Rule<Case<SetPin>> = {
  author: ({ position: { setup, duty }, command }) =>
    personWith(setup, command.voucherId) ?? personWith(setup, command.staffId) ?? duty.sm,
  checks: {
    onStaffList: ({ position, command }) =>
      needed(!personWith(position.setup, command.staffId), 'staff', 'Precaution.1'),
    vouchedOrReported,
  },
  facts: ({ position: { setup }, command: { staffId, voucherId, informed } }) => {
    const staff = personWith(setup, staffId)
    return staff ? [{ type: 'pinSet', staff, vouchedBy: personWith(setup, voucherId), informed }] : []
  },
}

import type { ReactNode } from 'react'
import { readWho } from '../../../app/shared/fields'
import { readPn } from '../../../station/private-number'
import type { Means } from '../../../station/setup'
import type { Instant } from '../../../station/time'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { readLastMove } from '../../device/screens/public'
import type { Filling, Paperwork } from '../permission'

// The blanks of an authority, whether it is written for the first time or again.

export function readFilling(form: Form, paperwork: Paperwork, means: Means | null, now: Instant): Filling {
  return {
    means,
    serial: readWho(form, 'serial').toUpperCase(),
    lastMove: paperwork.lastMove ? readLastMove(form, paperwork.hop, now) : null,
    operatingInCharge: paperwork.operatingInCharge
      ? { from: readWho(form, 'operatingInCharge'), pn: form.read('postPn', readPn) }
      : { from: '', pn: '' },
  }
}

export function OperatingInChargeFields({ paperwork }: { paperwork: Paperwork }): ReactNode {
  return (
    paperwork.operatingInCharge && (
      <>
        <TextField name="operatingInCharge" />
        <TextField name="postPn" keypad="digits" />
      </>
    )
  )
}

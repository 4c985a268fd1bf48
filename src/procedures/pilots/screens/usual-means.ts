import { useState } from 'react'
import * as z from 'zod/mini'
import { useStation } from '../../../app/shared/station'
import type { PlaceId } from '../../../station/lines'
import { MEANS, meansOn } from '../../../station/setup'
import type { Form } from '../../../ui/form/form'
import { kept } from '../../../ui/kept'

/** The means by which a place was last heard. A form starts from it, and asks only the first time. */
export function useUsualMeans(place: PlaceId): { means: string; remember: (form: Form) => void } {
  const { kind, position } = useStation()
  const provided = meansOn(position.setup, place)
  const store = kept('localStorage', `${kind}:means:${place}`, z.enum(MEANS))
  const [last] = useState(() => store.read())
  return {
    means: provided.find((means) => means === last || provided.length === 1) ?? '',
    remember: (form) => store.write(form.chosen('means', provided) ?? last),
  }
}

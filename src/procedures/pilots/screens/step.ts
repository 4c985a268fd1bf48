import type { PlaceId } from '../../../station/lines'
import type { Pilot } from '../pilot'

export interface StepProps {
  pilot: Pilot
  place: PlaceId
  title: string
}

import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import type { PlaceId } from '../../../station/lines'
import { later } from '../../../ui/later'
import './rakes-at.css'

const RakeInBrief = later(async () => (await import('./cards')).RakeInBrief)

/** Each has its room from the first, so that the diagram does not move when the words come. */
export function RakesAt({ place }: { place: PlaceId }): ReactNode {
  return useStation().position.rakes.map(
    (rake) =>
      rake.at === place && (
        <span key={rake.id} className="rake-at">
          <RakeInBrief rake={rake} />
        </span>
      ),
  )
}

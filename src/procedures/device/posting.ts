import { STATION } from '../../station/lines'
import { EMPTY_SETUP, MEANS, PLAIN_SECTION, type Section, type Setup } from '../../station/setup'

/** The id of the one section that an operating in-charge's register is kept for. */
export const OWN_SIDING = 'siding'

/** Where an operating in-charge is posted. `nearEnd` is empty when the section starts at the station. */
export interface Posting {
  station: string
  siding: string
  nearEnd: string
}

/** Just enough of the line for the forms to name its places. */
export function setupFor({ station, siding, nearEnd }: Posting): Setup {
  const common = { ...PLAIN_SECTION, speedKmph: 1, means: [...MEANS] }
  const before: Section[] = nearEnd
    ? [{ ...common, id: 'near', from: STATION, name: nearEnd, system: 'multiple' }]
    : []
  const own: Section = {
    ...common,
    id: OWN_SIDING,
    from: before[0]?.id ?? STATION,
    name: siding,
    system: 'in-charge',
  }
  return { ...EMPTY_SETUP, name: station, sections: [...before, own] }
}

import type { ReactNode } from 'react'
import type { Slots } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { english } from '../../../messages/phrase'
import { Chips } from '../../../ui/form/TextField'
import type { Rake } from '../state'

const asLoad = ({ name, count, wagonType, load }: Rake): string =>
  `${name}: ${count} ${wagonType} ${english(`rake.load.${load}`)}`

/** One tap in place of typing. The rake then goes with the pilot, because its entry names it. */
export function RakeChips({ place, field }: Slots['wagonsAt']): ReactNode {
  const here = useStation().position.rakes.filter(
    ({ at, pilotId, stay }) => at === place && pilotId === null && (field === 'load' || stay === null),
  )
  const texts = new Set(here.map((rake) => (field === 'train' ? rake.name : asLoad(rake))))
  return <Chips field={field} texts={[...texts]} />
}

import type { ReactNode } from 'react'
import type { Slots } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { english } from '../../../messages/phrase'
import { isSameName } from '../../../station/names'
import { useFormState } from '../../../ui/form/form'
import { Chips } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import type { Rake } from '../state'
import { wagonLines } from '../words'

const asLoad = ({ name, count, wagonType, load }: Rake): string =>
  `${name}: ${count} ${wagonType} ${english(`rake.load.${load}`)}`

/** One tap in place of typing. The rake then goes with the pilot, because its entry names it. */
export function RakeChips({ place, field }: Slots['wagonsAt']): ReactNode {
  const { form } = useFormState()
  const here = useStation().position.rakes.filter(
    ({ at, pilotId, stay }) => at === place && pilotId === null && (field === 'load' || stay === null),
  )
  const texts = new Set(here.map((rake) => (field === 'train' ? rake.name : asLoad(rake))))
  const named = field === 'train' && here.find(({ name }) => isSameName(name, form.text('train')))
  const slip = named && !form.ticked('list:wagons') ? wagonLines(named) : []

  function fillSlip(): void {
    form.draft.set('wagons', slip.join('\n'))
    form.draft.set('list:wagons', 'yes')
  }

  return (
    <Chips field={field} texts={[...texts]}>
      {slip.length > 0 && (
        <button type="button" className="chip" onClick={fillSlip}>
          {t('rake.useList')}
        </button>
      )}
    </Chips>
  )
}

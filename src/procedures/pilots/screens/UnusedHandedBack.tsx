import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { sectionName, type PlaceId } from '../../../station/lines'
import { Tick } from '../../../ui/form/Choice'
import { t } from '../../../ui/words'
import { unusedOnReaching } from '../arrive'
import type { Pilot } from '../pilot'

/** For a misrouted pilot that comes home with an authority that it never used (Reading 27). */
export function UnusedHandedBack({ pilot, place }: { pilot: Pilot; place: PlaceId }): ReactNode {
  const { setup } = useStation().position
  const unused = unusedOnReaching(pilot, place).map(({ serial, sectionId }) =>
    [serial, sectionName(setup, sectionId)].filter(Boolean).join(', '),
  )
  return (
    unused.length > 0 && (
      <>
        <p className="notice-box">{t('arrive.unused', { authorities: [...new Set(unused)].join('; ') })}</p>
        <Tick name="unusedHandedBack" clause="Reading.27" />
      </>
    )
  )
}

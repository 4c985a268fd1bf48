import type { ReactNode } from 'react'
import { Link, Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { STABLING_PACKS } from '../pack'
import { LoadRegister } from './LoadRegister'
import { LoadStep } from './LoadStep'
import { StableLoad } from './StableLoad'

function BookLink(): ReactNode {
  const { device, setup, stabledLoads } = useStation().position
  return (
    !device &&
    (keepsBook(setup, 'stabledLoads') || stabledLoads.length > 0) && (
      <Link href="/stabled" className="button listed">
        {t('stabled.title')}
      </Link>
    )
  )
}

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/stable">
        <WhenSetUp packs={STABLING_PACKS}>
          <StableLoad />
        </WhenSetUp>
      </Route>
      <Route path="/stable/:id/:step">{({ id, step }) => <LoadStep id={Number(id)} step={step} />}</Route>
    </>
  ),
  readingRoutes: (guard) => (
    <Route path="/stabled/:day?">{({ day }) => guard(<LoadRegister day={day} />)}</Route>
  ),
  slots: { moreBooks: BookLink, otherExports: BookLink },
  drafts: {
    kept: ['controllerTold', 'releasedBy', 'stabledOn', 'stabledWagons'],
    keptUntilLeft: ['checksMade', 'howSigned'],
  },
}

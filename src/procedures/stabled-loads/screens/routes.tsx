import { Anchor } from 'lucide-react'
import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { BookLink } from '../../../app/shared/BookLink'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { STABLING_PACKS } from '../pack'
import { LoadRegister } from './LoadRegister'
import { LoadStep } from './LoadStep'
import { StableLoad } from './StableLoad'

function ToTheBook(): ReactNode {
  return (
    <BookLink book="stabledLoads" open={useStation().position.stabledLoads} href="/stabled" Icon={Anchor}>
      {t('stabled.title')}
    </BookLink>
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
  slots: { moreBooks: ToTheBook, otherExports: ToTheBook },
  drafts: {
    kept: ['controllerTold', 'releasedBy', 'stabledOn', 'stabledWagons'],
    keptUntilLeft: ['checksMade', 'howSigned'],
  },
}

import { FileDiff } from 'lucide-react'
import type { ReactNode } from 'react'
import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { LinkButton } from '../../../ui/LinkButton'
import { t } from '../../../ui/words'
import { AmendmentBook } from './AmendmentBook'
import { noticeUpdate } from './notice-update'
import { SignForRules } from './SignForRules'

function ToTheBook(): ReactNode {
  return (
    !useStation().position.device && (
      <LinkButton look="listed" href="/amendments" Icon={FileDiff}>
        {t('amendments.title')}
      </LinkButton>
    )
  )
}

export const screens: Screens = {
  stationRoutes: () => (
    <Route path="/amendments/sign/:staffId">{({ staffId }) => <SignForRules staffId={staffId} />}</Route>
  ),
  readingRoutes: (guard) => <Route path="/amendments">{guard(<AmendmentBook />)}</Route>,
  slots: { moreBooks: ToTheBook },
  onOpened: noticeUpdate,
}

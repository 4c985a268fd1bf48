import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { BookLink } from '../../../app/shared/BookLink'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { CautionsInForce, CautionsOfWeek } from './CautionRegister'
import { CancelMessage, ReceiveMessage } from './MessageForms'

function ToTheBook(): ReactNode {
  return (
    <BookLink
      book="cautions"
      open={useStation().position.cautionMessages}
      href="/cautions"
      Icon={TriangleAlert}
    >
      {t('cautions.title')}
    </BookLink>
  )
}

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/cautions/new" component={ReceiveMessage} />
      <Route path="/cautions/cancel/:id">{({ id }) => <CancelMessage messageId={Number(id)} />}</Route>
    </>
  ),
  readingRoutes: (guard) => (
    <>
      <Route path="/cautions">{guard(<CautionsInForce />)}</Route>
      <Route path="/cautions/week/:day?">{({ day }) => guard(<CautionsOfWeek day={day} />)}</Route>
    </>
  ),
  slots: { moreBooks: ToTheBook, otherExports: ToTheBook },
  drafts: { kept: ['cautionLines', 'cautionNumber'] },
}

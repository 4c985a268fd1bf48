import type { ReactNode } from 'react'
import { Link, Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { CautionsInForce, CautionsOfWeek } from './CautionRegister'
import { CancelMessage, ReceiveMessage } from './MessageForms'

function BookLink(): ReactNode {
  const { device, setup, cautionMessages } = useStation().position
  return (
    !device &&
    (keepsBook(setup, 'cautions') || cautionMessages.length > 0) && (
      <Link href="/cautions" className="button listed">
        {t('cautions.title')}
      </Link>
    )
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
  slots: { moreBooks: BookLink, otherExports: BookLink },
  drafts: { kept: ['cautionLines', 'cautionNumber'] },
}

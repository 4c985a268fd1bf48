import type { ReactNode } from 'react'
import { t } from '../../ui/words'
import { dismissFault, lookForVersion, takeUp, type Installation } from './install'

function tryAgain(): void {
  dismissFault()
  void lookForVersion()
}

export function InstallationNotice({ readyOffline, next, fault }: Installation): ReactNode {
  if (next)
    return (
      <div className="update spread screen-only" role="status">
        {t('app.updateReady')}
        <button type="button" className="button" onClick={() => takeUp(next)}>
          {t('app.update')}
        </button>
      </div>
    )
  return (
    fault && (
      <div className="update spread screen-only" role="alert">
        {t(readyOffline ? 'app.hostFault.next' : 'app.hostFault.first', fault)}
        <button type="button" className="button" onClick={readyOffline ? dismissFault : tryAgain}>
          {t(readyOffline ? 'close' : 'app.tryAgain')}
        </button>
      </div>
    )
  )
}

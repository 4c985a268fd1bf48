import type { ReactNode } from 'react'
import { changeMembership, type Membership } from '../../journal/dexie/backup/membership'
import { dateAndTimeOf } from '../../station/time'
import { Clause } from '../../ui/Clause'
import { say, t } from '../../ui/words'
import { useStation } from '../shared/station'

function TwoTablets({ heard }: Membership): ReactNode {
  const retired = useStation().readOnly === 'retired'
  const apart = heard?.kind === 'apart'
  if (retired || !heard || !(heard.twoTablets || apart)) return null
  return (
    <div className="alarm two-tablets" role="alert">
      <p>
        <strong>{t(heard.twoTablets ? 'division.twoTablets' : 'division.apart')}</strong>{' '}
        {t(apart ? 'division.apart.follows' : 'division.twoTablets.follows')} {t('division.tellTheOffice')}{' '}
        <Clause of={['Precaution.20']} />
      </p>
    </div>
  )
}

/** What someone has to act on. None of it holds up an entry. */
export function CopyNotices({ member }: { member: Membership }): ReactNode {
  const { desk, signedIn } = useStation()
  const { setback, shortfall } = member
  return (
    <>
      <TwoTablets {...member} />
      {setback && !setback.passing && (
        <p className="notice-box" role="status">
          <strong>{t('division.stopped')}</strong> {say(setback.reason)}
        </p>
      )}
      {shortfall && (
        <div className="notice-box board-row" role="status">
          <p>{t('division.shortfall', { entry: shortfall.signedFor, time: dateAndTimeOf(shortfall.at) })}</p>
          {signedIn && (
            <button
              type="button"
              className="button"
              onClick={() => void changeMembership(desk.database, member, { shortfall: null })}
            >
              {t('division.shortfall.told')}
            </button>
          )}
        </div>
      )}
    </>
  )
}

import { useState, type ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { longFingerprintOf, publicKeyOf } from '../../exchange/keys'
import { forgetMembership, type Membership } from '../../journal/dexie/backup/membership'
import { Dialog } from '../../ui/Dialog'
import { Problem } from '../../ui/Problem'
import { useBackSteps } from '../../ui/trail'
import { say, t } from '../../ui/words'
import { useBackups } from '../backup/Backups'
import { useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { CopyNotices } from './CopyNotices'
import { HowFar } from './HowFar'
import { Join } from './Join'
import { useMembership } from './use-membership'
import './division.css'

function StopCopying({ onClose }: { onClose: () => void }): ReactNode {
  const { database } = useStation().desk
  const [, navigate] = useLocation()
  const work = useJob()
  const stop = (): Promise<void> => forgetMembership(database).then(() => navigate('/'))
  return (
    <Dialog title={t('division.stop')} onClose={onClose}>
      <p>{t('division.stop.about')}</p>
      <Problem of={work.problem} />
      <button type="button" className="button main" onClick={() => work.run(stop)}>
        {t('division.stop.confirm')}
      </button>
    </Dialog>
  )
}

function Joined({ member, onJoinAgain }: { member: Membership; onJoinAgain: () => void }): ReactNode {
  const { secretKey } = useStation()
  const [ownKey] = useState(() => longFingerprintOf(publicKeyOf(secretKey)))
  const [stopping, setStopping] = useState(false)
  return (
    <section className="card stack narrow">
      <h1>{t('division.title')}</h1>
      <CopyNotices member={member} />
      <p className="lead" role="status">
        <HowFar member={member} />
      </p>
      {member.setback?.passing && <p className="because">{say(member.setback.reason)}</p>}
      <p>{t('division.about')}</p>
      <dl className="division-keys">
        <dt>{t('division.key.server')}</dt>
        <dd>{longFingerprintOf(member.serverKey)}</dd>
        <dt>{t('division.key.tablet')}</dt>
        <dd>{ownKey}</dd>
      </dl>
      <p className="quiet">{t('division.key.compare')}</p>
      <div className="row">
        <Link href="/" className="button main">
          {t('division.toBoard')}
        </Link>
        <button type="button" className="button" onClick={onJoinAgain}>
          {t('division.joinAgain')}
        </button>
        <button type="button" className="button" onClick={() => setStopping(true)}>
          {t('division.stop')}
        </button>
      </div>
      {stopping && <StopCopying onClose={() => setStopping(false)} />}
    </section>
  )
}

/** For a real station's SM on duty. Nothing is asked of the network until a code is given. */
export function Division(): ReactNode {
  const [backups, member] = [useBackups(), useMembership()]
  const [, navigate] = useLocation()
  const [again, setAgain] = useState(false)
  const leaveForm = (): void => setAgain(false)
  useBackSteps(Number(again), leaveForm)
  if (!backups) return null
  if (member && !again) return <Joined member={member} onJoinAgain={() => setAgain(true)} />
  return <Join onJoined={leaveForm} onBack={again ? leaveForm : () => navigate('/more', { replace: true })} />
}

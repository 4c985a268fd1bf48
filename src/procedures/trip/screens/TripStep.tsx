import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { sidingsPack } from '../../../rulebook/sidings'
import { classes } from '../../../ui/classes'
import { Say } from '../../../ui/Say'
import { t, translated } from '../../../ui/words'
import { goesBack, mayAskToShunt, placesToAskFor, postPermits } from '../permission'
import { memoToGet, memoToReturn } from '../run'
import type { Stage, Working } from '../state'
import { nextStage, tripSection } from '../working'
import { HomeCode } from './HomeCode'
import { ReportArrival } from './Reporting'
import { CannotReachSm, nameOf, reachedLabel, smOf, StepCard, type TripProps } from './step'
import { Cautions } from './TripDetails'

const link = (path: string, label: string, main = false): ReactNode => (
  <Link key={path} href={`/do/${path}`} className={classes('button', main && 'main')}>
    {label}
  </Link>
)

function PushingDuties({ stage: { propulsion } }: { stage: Stage }): ReactNode {
  if (propulsion === 'leading') return null
  const { withBrakeVan, withoutBrakeVan, pushing } = sidingsPack().duties
  return (
    <div className="notice-box">
      <strong>{t('paper.pushingSpeed')}</strong>
      <ul className="orders">
        {[...(propulsion === 'pushing' ? withBrakeVan : withoutBrakeVan), ...pushing].map(({ text }) => (
          <li key={text}>{translated(text)}</li>
        ))}
      </ul>
    </div>
  )
}

function OnTheWay({ working, stage }: { working: Working; stage: Stage }): ReactNode {
  const place = nameOf(working, stage.to)
  const running = working.phase === 'running'
  const end = tripSection(working.trip, stage.to)?.end ?? 'station'
  const memo = running ? memoToGet(working) : memoToReturn(working)
  const memoButton = (
    <CommandButton command={{ type: 'noteMemo' }} look="main">
      {t(running ? 'trip.memo.got' : 'trip.memo.returned')}
    </CommandButton>
  )
  const onward = link(
    running ? 'reach' : 'leave',
    running ? reachedLabel(working) : t('trip.leave', { place }),
    true,
  )
  return (
    <StepCard
      title={t(running ? 'trip.running' : 'trip.ready', { place })}
      help={memo ? 'noteMemo' : undefined}
      buttons={
        <>
          {memo ? memoButton : onward}
          {!running && working.written && link('rewriteAuthority', t('trip.rewrite'))}
        </>
      }
    >
      <Cautions trip={working.trip} stage={stage} />
      <PushingDuties stage={stage} />
      {running && <p>{t(`trip.stop.${end}`, { place })}</p>}
      {memo && (
        <p className="because">
          {t(running ? 'trip.memoNotGot' : 'trip.memoNotReturned', { siding: nameOf(working, memo) })}
        </p>
      )}
    </StepCard>
  )
}

function Standing({ working }: TripProps): ReactNode {
  const stage = nextStage(working)
  const memo = memoToReturn(working)
  const places = placesToAskFor(working)
  return (
    <StepCard
      title={t('trip.at', { place: nameOf(working, working.at) })}
      help={memo ? 'noteMemo' : undefined}
      buttons={
        <>
          {stage && !memo && link('leave', t('trip.leave', { place: nameOf(working, stage.to) }), true)}
          {memo && (
            <CommandButton command={{ type: 'noteMemo' }} look="main">
              {t('trip.memo.returned')}
            </CommandButton>
          )}
          {places.map((place, index) =>
            link(
              `askToMove/${place}`,
              t(goesBack(working, place) ? 'trip.askBack' : 'trip.askOn', { place: nameOf(working, place) }),
              !stage && index === 0,
            ),
          )}
          {mayAskToShunt(working) && link('enterShuntingPn', t('trip.askToShunt'))}
          {working.signedBy === null && link('amendTrip', t('trip.amend'))}
        </>
      }
    >
      <p className="lead">
        {working.at === working.trip.boundFor && (working.trip.work ?? t('trip.workOnPaper'))}
      </p>
      <p className="because">
        {stage
          ? t('trip.holdsWayBack', { place: nameOf(working, stage.to) })
          : t(
              places.some((place) => postPermits(working, place))
                ? 'trip.mayNotMove.post'
                : 'trip.mayNotMove',
            )}
      </p>
    </StepCard>
  )
}

function Asked({ working }: TripProps): ReactNode {
  const { trip, request, at } = working
  if (!request) return null
  const words = {
    train: trip.train,
    engine: trip.engine,
    from: nameOf(working, at),
    to: nameOf(working, request.to),
    vehicle: request.lastVehicle,
  }
  const more = [request.load && t('remark.load', { load: request.load }), t(`trip.say.${request.propulsion}`)]
  const post = postPermits(working, request.to)
  return (
    <StepCard
      title={t(post ? 'trip.asking.post' : 'trip.asking')}
      clause={post ? 'XVII.II.iv' : 'XVII.B.4.i'}
      buttons={
        <>
          {link('enterPermission', t(post ? 'trip.permitted.post' : 'trip.permitted'), true)}
          <CannotReachSm />
          {link('agreeToCancel', t('trip.cancel'))}
          <CommandButton command={{ type: 'dropAsking' }}>{t('trip.notNow')}</CommandButton>
        </>
      }
    >
      <Say to={post ? t('trip.post', { siding: words.from }) : smOf(working)}>
        {[t('trip.say.ask', words), ...more].filter(Boolean).join(' ')}
      </Say>
    </StepCard>
  )
}

/** The one thing to do next. */
export function TripStep(props: TripProps): ReactNode {
  const { working } = props
  const stage = nextStage(working)
  switch (working.phase) {
    case 'ready':
      if (working.written?.outdated)
        return (
          <StepCard title={t('trip.rewrite')} buttons={link('rewriteAuthority', t('trip.rewrite'), true)}>
            <p className="because">{t('trip.rewrite.outdated')}</p>
          </StepCard>
        )
      return stage && <OnTheWay working={working} stage={stage} />
    case 'running':
      return stage && <OnTheWay working={working} stage={stage} />
    case 'arrived':
      return <ReportArrival {...props} />
    case 'asking':
      return <Asked {...props} />
    case 'incomplete':
      return (
        <StepCard
          title={t('trip.incomplete')}
          clause="Reading.1"
          buttons={link('noteLineExamined', t('trip.lineExamined'), true)}
        >
          <Say to={smOf(working)}>
            {t('trip.say.incomplete', { train: working.trip.train, place: nameOf(working, working.at) })}
          </Say>
          <p>{t('trip.incomplete.lead')}</p>
        </StepCard>
      )
    case 'shunting':
      return (
        <StepCard
          title={t('trip.shunting')}
          clause="XVII.O.iv"
          buttons={link('reportShuntingOver', t('trip.shuntingOver'), true)}
        >
          <p className="lead">{t('trip.shunting.lead')}</p>
        </StepCard>
      )
    case 'waiting':
      return (
        <StepCard
          title={t('trip.noCommunication')}
          clause="XVII.B.6.ii"
          buttons={
            <>
              {link('takeWrittenAuthority', t('trip.written'), true)}
              <CommandButton command={{ type: 'noteInTouch' }}>{t('trip.inTouch')}</CommandButton>
            </>
          }
        >
          <p className="verdict held" role="status">
            {t('trip.turn.waiting')}
          </p>
        </StepCard>
      )
    case 'home':
      return (
        <StepCard
          title={t('trip.home')}
          buttons={
            <>
              <CommandButton command={{ type: 'closeTrip', reason: '' }} look="main">
                {t('trip.finish')}
              </CommandButton>
              {working.home?.complete && link('reportArrival', t('trip.byPn'))}
            </>
          }
        >
          {!working.home?.complete && <p className="notice-box">{t('trip.home.incomplete')}</p>}
          <HomeCode {...props} />
        </StepCard>
      )
    default:
      return <Standing {...props} />
  }
}

import { Lock, Send } from 'lucide-react'
import { memo, useCallback, useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import type { CardProps } from '../../../../app/shared/screens'
import { useStation } from '../../../../app/shared/station'
import { sectionsFrom, sectionsOnward, STATION } from '../../../../station/lines'
import { dayOf, timeSeenFrom, type Instant } from '../../../../station/time'
import { Clause } from '../../../../ui/Clause'
import { Icon } from '../../../../ui/Icon'
import { useLanguage } from '../../../../ui/language'
import { later } from '../../../../ui/later'
import { useNow } from '../../../../ui/use-now'
import { t } from '../../../../ui/words'
import { pilotsOnLine } from '../../holds'
import { obstacleToDispatch } from '../../next-steps'
import { Diagram, Line } from './Diagram'

const AboutLine = later(async () => (await import('./AboutLine')).AboutLine)

function Failure({ lineId, since }: { lineId: string; since: Instant }): ReactNode {
  const pilots = pilotsOnLine(useStation().position, lineId)
  const today = dayOf(useNow())
  const onePilotOnly = pilots.every(({ legs }) => legs.some(({ red }) => red))
  return (
    <div className="notice-box board-row">
      <p>
        <strong>{t('board.failure', { time: timeSeenFrom(today, since) })}</strong>{' '}
        {t(
          pilots.length === 0
            ? 'board.failure.empty'
            : onePilotOnly
              ? 'board.failure.redInk'
              : 'board.failure.pilotsOut',
        )}{' '}
        <Clause
          of={
            onePilotOnly
              ? ['XVII.B.6.iv', 'XVII.B.6.v', 'Reading.6']
              : ['XVII.B.6.ii', 'XVII.B.6.iii', 'Reading.5', 'Reading.7']
          }
        />
      </p>
      <Link href={`/restored/${lineId}`} className="button">
        {t('board.restored')}
      </Link>
    </div>
  )
}

interface DispatchProps {
  lineId: string
  barred: boolean
  onOpen: () => void
}

const Dispatch = memo(function Dispatch({ lineId, barred, onOpen }: DispatchProps) {
  useLanguage()
  return barred ? (
    <button type="button" className="button plain dispatch" onClick={onOpen}>
      <Icon of={Lock} />
      {t('board.why')}
    </button>
  ) : (
    <Link href={`/send/${lineId}`} className="button dispatch" aria-label={t('send.button')}>
      <Icon of={Send} />
      {t('board.send')}
    </Link>
  )
})

function LiveLine({ lineId, Standing }: CardProps & { lineId: string }): ReactNode {
  const { position } = useStation()
  const [open, setOpen] = useState(false)
  const onOpen = useCallback(() => setOpen(true), [])
  const failedAt = position.failures[lineId]
  const unstated = sectionsOnward(position.setup, lineId).filter(({ id }) => !position.sections[id]?.statedAt)
  return (
    <Line lineId={lineId} Standing={Standing} onOpen={onOpen}>
      <Dispatch lineId={lineId} barred={obstacleToDispatch(position, lineId) !== null} onOpen={onOpen} />
      {failedAt !== undefined && <Failure lineId={lineId} since={failedAt} />}
      {unstated.map(({ id, name }) => (
        <div key={id} className="board-row">
          <p>{t('board.unstated', { name })}</p>
          <Link href={`/position/${id}`} className="button main">
            {t('position.button')}
          </Link>
        </div>
      ))}
      {open && <AboutLine lineId={lineId} onClose={() => setOpen(false)} />}
    </Line>
  )
}

export function Lines({ Standing }: CardProps): ReactNode {
  const lines = sectionsFrom(useStation().position.setup, STATION)
  return lines.length > 0 ? (
    <Diagram>
      {lines.map(({ id }) => (
        <LiveLine key={id} lineId={id} Standing={Standing} />
      ))}
    </Diagram>
  ) : (
    <div className="no-sidings">
      <p className="lead">{t('board.noSidings')}</p>
      <Link href="/setup/section" className="button main">
        {t('setup.addSection')}
      </Link>
    </div>
  )
}

import type { ReactNode } from 'react'
import { t } from '../messages/phrase'
import type { CautionOrder, SpokenCautions, Stage } from '../protocols/papers/paper'
import { SIDINGS } from '../rulebook/sidings'
import { OurHeading, type PaperProps } from './Memos'
import { Acknowledgement, Sheet, SignHere } from './Sheet'

const BLANK_ROWS = 8

function StageRows({ stage: { from, to, speed, pushing, lines } }: { stage: Stage }): ReactNode {
  return (
    <tbody>
      <tr className="stage">
        <td>{t('paper.stage', { from, to })}</td>
        <td>{speed === 'walking' ? t('paper.walking') : t('paper.speed', { speed })}</td>
        <td>{t(pushing ? 'paper.pushingSpeed' : 'paper.sectionSpeed')}</td>
      </tr>
      {lines.map(({ km, speedKmph, text }, index) => (
        <tr key={index}>
          <td>{t('paper.km', { km })}</td>
          <td>
            {speedKmph === null
              ? '–'
              : speed === 'walking'
                ? t('paper.walking')
                : t('paper.speed', { speed: Math.min(speedKmph, speed) })}
          </td>
          <td>{text}</td>
        </tr>
      ))}
    </tbody>
  )
}

function Cautions({ stages, notes = [] }: Partial<Pick<CautionOrder, 'stages' | 'notes'>>): ReactNode {
  return (
    <>
      <table className="cautions">
        <thead>
          <tr>
            <th>{t('paper.place')}</th>
            <th>{t('paper.speedHead')}</th>
            <th>{t('field.reason')}</th>
          </tr>
        </thead>
        {stages?.map((stage, index) => (
          <StageRows key={index} stage={stage} />
        ))}
        {!stages && (
          <tbody>
            {Array.from({ length: BLANK_ROWS }, (_, row) => (
              <tr key={row} className="empty">
                <td />
                <td />
                <td />
              </tr>
            ))}
          </tbody>
        )}
      </table>
      {notes.length > 0 && (
        <ul className="small">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </>
  )
}

export function CautionOrderForm({ paper, mark }: PaperProps<CautionOrder>): ReactNode {
  const { number, cancels, stages, notes } = paper
  return (
    <Sheet mark={mark} reference={t('paper.serial', { serial: number ?? '…………' })}>
      <OurHeading title={t('paper.cautionOrder')} paper={paper} />
      {cancels && <p className="note">{t('paper.cancels', { number: cancels })}</p>}
      <Cautions stages={stages} notes={notes} />
      <SignHere title={SIDINGS.signatures.sm} stamp={false} />
      <Acknowledgement />
    </Sheet>
  )
}

export function SpokenCautionsForm({
  paper: { stages, notes },
  mark,
}: PaperProps<SpokenCautions>): ReactNode {
  return (
    <Sheet mark={mark}>
      <h2>{t('paper.spokenCautions')}</h2>
      <Cautions stages={stages} notes={notes} />
    </Sheet>
  )
}

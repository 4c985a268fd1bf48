import type { ReactNode } from 'react'
import { topSpeedPhrase, type Speed } from '../../../kernel/papers/addressee'
import { english, inEnglish } from '../../../messages/phrase'
import { NO_NUMBER, OurHeading } from '../../../print/OurForm'
import { Acknowledgement, Sheet, SignHere } from '../../../print/Sheet'
import { sidingsPack } from '../../../rulebook/sidings'
import { lacksCautions } from '../../../station/not-given'
import { speedAtCaution } from './caution'
import type { PaperProps } from './Memos'
import { warningsOf } from './not-given'
import type { CautionOrder, SpokenCautions, Stage } from './paper'
import './cautions.css'

const BLANK_ROWS = 8
const ROWS_TO_WRITE_IN = 2

const written = (speed: Speed): string =>
  speed === 'walking' ? english('paper.walking') : english('paper.speed', { speed })

const emptyRows = (length: number): ReactNode =>
  Array.from({ length }, (_, row) => (
    <tr key={row} className="empty">
      <td />
      <td />
      <td />
    </tr>
  ))

function StageRows({ stage }: { stage: Stage }): ReactNode {
  const { from, to, speed, pushing, leadingKmph, lines } = stage
  return (
    <tbody>
      <tr className="stage">
        <td>{english('paper.stage', { from, to })}</td>
        {leadingKmph === undefined ? (
          <>
            <td>{written(speed)}</td>
            <td>{english(pushing ? 'paper.pushingSpeed' : 'paper.sectionSpeed')}</td>
          </>
        ) : (
          <td colSpan={2}>{inEnglish(topSpeedPhrase(stage))}</td>
        )}
      </tr>
      {lines.map(({ km, speedKmph, text }, index) => (
        <tr key={index}>
          <td>{english('paper.km', { km })}</td>
          <td>{speedKmph === null ? '–' : written(speedAtCaution(speedKmph, speed))}</td>
          <td>{text}</td>
        </tr>
      ))}
      {stage.notGiven && (
        <tr>
          <td colSpan={3}>
            {warningsOf(stage).map((warning) => (
              <p key={warning.key}>{inEnglish(warning)}</p>
            ))}
          </td>
        </tr>
      )}
      {lacksCautions(stage.notGiven) && emptyRows(ROWS_TO_WRITE_IN)}
    </tbody>
  )
}

function Cautions({ stages, notes = [] }: Partial<Pick<CautionOrder, 'stages' | 'notes'>>): ReactNode {
  return (
    <>
      <table className="cautions">
        <thead>
          <tr>
            <th>{english('paper.place')}</th>
            <th>{english('paper.speedHead')}</th>
            <th>{english('field.reason')}</th>
          </tr>
        </thead>
        {stages?.map((stage, index) => (
          <StageRows key={index} stage={stage} />
        ))}
        {!stages && <tbody>{emptyRows(BLANK_ROWS)}</tbody>}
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
    <Sheet mark={mark} reference={english('paper.serial', { serial: number ?? NO_NUMBER })}>
      <OurHeading title={english('paper.cautionOrder')} paper={paper} />
      {cancels && <p className="note">{english('paper.cancels', { number: cancels })}</p>}
      <Cautions stages={stages} notes={notes} />
      <SignHere title={sidingsPack().signatures.sm} stamp={false} />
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
      <h2>{english('paper.spokenCautions')}</h2>
      <Cautions stages={stages} notes={notes} />
    </Sheet>
  )
}

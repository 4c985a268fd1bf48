import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import { followsNote, memoReference, OurHeading } from '../../../print/OurForm'
import { Acknowledgement, Entry, Sheet, SignHere, type Coded, type Marked } from '../../../print/Sheet'
import { citeShort } from '../../../rulebook/cite'
import { sidingsPack } from '../../../rulebook/sidings'
import { classes } from '../../../ui/classes'
import { Qr } from '../../../ui/Qr'
import type { PilotInMemo, SidingMemo, WorkMemo } from './paper'

/** With parts missing, a paper prints as blank stock. */
export interface PaperProps<Paper> extends Marked {
  paper: Partial<Paper>
}

/** It carries the trip's code where there is no authority to do so. */
export function WorkMemoForm({ paper, mark, code }: PaperProps<WorkMemo> & Coded): ReactNode {
  const { inCharge, siding, work, lastVehicle, wagons, duties = [] } = paper
  return (
    <Sheet mark={mark} reference={memoReference(paper)}>
      <OurHeading title={english('paper.workMemo')} paper={paper} />
      <Entry label={english('paper.inCharge')} size="long">
        {inCharge}
      </Entry>
      <Entry label={english('paper.siding')} size="long">
        {siding}
      </Entry>
      <Entry label={english('paper.work')} size="long">
        {work}
      </Entry>
      <h3>{english('paper.loadSlip')}</h3>
      <Entry label={english('form.fixed.lastVehicle')}>{lastVehicle}</Entry>
      {wagons === null && <p>{english('paper.paperSlip')}</p>}
      {wagons === undefined && <div className="writing-room" />}
      {wagons && <p>{english('paper.wagonsListed', { count: wagons.length })}</p>}
      <h3>{english('paper.duties')}</h3>
      <ul className="small">
        {duties.map(({ text, clauses }) => (
          <li key={text}>
            {text} <i>{clauses.map(citeShort).join(', ')}</i>
          </li>
        ))}
      </ul>
      <div className={code ? 'with-code' : undefined}>
        {code && <Qr text={code.text} label={english('paper.code')} />}
        <SignHere title={sidingsPack().signatures.sm} stamp={false} />
        {code && <p className="margin">{english('paper.code')}</p>}
      </div>
    </Sheet>
  )
}

/** Characters. */
const NARROW_COLUMN = 20

/** A full rake needs a page of its own. */
export function WagonListForm({ paper, mark }: PaperProps<WorkMemo>): ReactNode {
  return (
    paper.wagons && (
      <Sheet mark={mark} reference={memoReference(paper)}>
        <OurHeading title={english('paper.wagonList')} paper={paper} />
        <Entry label={english('form.fixed.lastVehicle')}>{paper.lastVehicle}</Entry>
        <ol
          className={classes(
            'wagons',
            paper.wagons.some(({ length }) => length > NARROW_COLUMN) && 'detailed',
          )}
        >
          {paper.wagons.map((wagon, index) => (
            <li key={index}>{wagon}</li>
          ))}
        </ol>
      </Sheet>
    )
  )
}

export function PilotInMemoForm({ paper, mark }: PaperProps<PilotInMemo>): ReactNode {
  const { from, line, lineOccupied, stabled, pushedBack } = paper
  return (
    <Sheet mark={mark} reference={memoReference(paper)} footnote={pushedBack && followsNote(pushedBack)}>
      <OurHeading title={english('paper.pilotInMemo')} paper={paper} />
      <Entry label={english('paper.comingFrom')} size="long">
        {from}
      </Entry>
      <Entry label={english('paper.receptionLine')} size="long">
        {line}
      </Entry>
      <p className="wording">{english(pushedBack ? 'paper.pushedIn' : 'paper.pilotIn')}</p>
      {lineOccupied === undefined ? (
        <Entry label={english('paper.lineState')} />
      ) : (
        <p className={lineOccupied ? 'note' : 'wording'}>
          {english(lineOccupied ? 'paper.lineOccupied' : 'paper.lineClear')}
        </p>
      )}
      {stabled?.map((load) => (
        <p key={load} className="wording">
          {load}
        </p>
      ))}
      <SignHere title={sidingsPack().signatures.sm} stamp />
      <Acknowledgement />
    </Sheet>
  )
}

export function SidingMemoForm({ paper, mark }: PaperProps<SidingMemo>): ReactNode {
  const { siding, text } = paper
  return (
    <Sheet mark={mark} reference={memoReference(paper)} footnote={english('paper.sidingMemo.use')}>
      <h2>{english('paper.sidingMemo')}</h2>
      <Entry label={english('paper.siding')} size="long">
        {siding}
      </Entry>
      <Entry label={english('form.fixed.date')} />
      <Entry label={english('form.fixed.time')} />
      <p className="wording">{text}</p>
      <SignHere title={english('paper.sidingSigns')} stamp={false} />
    </Sheet>
  )
}

import { Fragment, type ReactNode } from 'react'
import { english } from '../messages/phrase'
import { cite } from '../rulebook/cite'
import { sidingsPack } from '../rulebook/sidings'
import { NO_NUMBER, OurHeading } from './OurForm'
import { Acknowledgement, Blank, Sheet, SignHere } from './Sheet'

// The furniture of the main line's blank stock. It has the sentences of the filled forms, with gaps in them.

/** Given to a message in place of a value. */
export const GAP = '___'

/** A gap takes a figure, or a name if it is `roomy`. */
export function WithGaps({ text, roomy }: { text: string; roomy?: boolean }): ReactNode {
  return text.split(GAP).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <Blank size={roomy ? undefined : 'short'} />}
      {part}
    </Fragment>
  ))
}

/** A sentence that holds only if the SM ticks it. */
export function ToTick({ text }: { text: string }): ReactNode {
  return (
    <p>
      <span className="tick-box" />
      <WithGaps text={text} />
    </p>
  )
}

interface Props {
  title: string
  station: string
  /** Whose rules it follows. */
  source: string
  /** Without one, it depends on what is written in. */
  clause?: string
  children: ReactNode
}

export function BlankOrder({ title, station, source, clause, children }: Props): ReactNode {
  return (
    <Sheet
      reference={english('paper.serial', { serial: NO_NUMBER })}
      footnote={english('paper.follows', {
        clause: clause ? cite(clause) : english('paper.ruleBlank'),
        source,
      })}
      dense
    >
      <OurHeading title={title} paper={{ station }} />
      {children}
      <div className="closing">
        <SignHere title={sidingsPack().signatures.sm} stamp={false} />
        <Acknowledgement />
      </div>
    </Sheet>
  )
}

import type { ReactNode } from 'react'
import type { Addressee, Follows } from '../kernel/papers/addressee'
import { english } from '../messages/phrase'
import { cite } from '../rulebook/cite'
import { sidingsPack } from '../rulebook/sidings'
import { dateOf, timeOf } from '../station/time'
import { Acknowledgement, AddressedTo, Sheet, SignHere, type Marked } from './Sheet'

// The furniture of the forms for which no wording is prescribed.

export const followsNote = ({ clause, source }: Follows): string =>
  english('paper.follows', { clause: cite(clause), source })

/** Where blank stock has room for a number. */
export const NO_NUMBER = '…………'

/** Blank stock has no `kind`. */
export function memoReference({
  kind,
  memoSerial,
}: {
  kind?: string
  memoSerial?: string
}): string | undefined {
  const serial = kind ? memoSerial : NO_NUMBER
  return serial && english('paper.serial', { serial })
}

export function OurHeading({
  title,
  paper: { station, train, engine, at },
}: {
  title: string
  paper: Partial<Addressee>
}): ReactNode {
  return (
    <>
      <h2>
        <span>{title} </span>
        <span className="from">{english('paper.fromStation', { station: station ?? '' })}</span>
      </h2>
      <AddressedTo train={train} engine={engine} {...(at && { date: dateOf(at), time: timeOf(at) })} />
    </>
  )
}

export interface OurFormProps<Paper> extends Marked {
  paper: Paper
}

export function OurForm({
  dense,
  paper,
  mark,
  title,
  children,
}: OurFormProps<Addressee & { follows: Follows; number?: string | null; memoSerial?: string }> & {
  title: string
  dense?: boolean
  children: ReactNode
}): ReactNode {
  const { number = paper.memoSerial } = paper
  return (
    <Sheet
      mark={mark}
      reference={number ? english('paper.serial', { serial: number }) : undefined}
      footnote={followsNote(paper.follows)}
      dense={dense}
    >
      <OurHeading title={title} paper={paper} />
      {children}
      {number !== null && (
        <div className="closing">
          <SignHere title={sidingsPack().signatures.sm} stamp={false} />
          <Acknowledgement />
        </div>
      )}
    </Sheet>
  )
}

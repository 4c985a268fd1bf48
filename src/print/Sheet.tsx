import { createContext, use, type Context, type ReactNode } from 'react'
import type { Receipt } from '../kernel/books/receipt'
import { english } from '../messages/phrase'
import { dateAndTimeOf } from '../station/time'
import { classes } from '../ui/classes'
import { Signature } from '../ui/Signature'
import './paper.css'
import './roll.css'

export const ROLLS = ['58', '80'] as const
export type Roll = (typeof ROLLS)[number]

interface Job {
  practice: boolean
  /** Of the entry that the papers belong to. */
  seal: string | null
  /** In large type, for copying by hand. */
  large?: boolean
  /** The width in millimetres of the roll that it is printed on, if not on sheets. */
  roll?: Roll | null
}

const JobContext = createContext<Job>({ practice: false, seal: null })

export function PrintJob({ children, ...job }: Job & { children: ReactNode }): ReactNode {
  return (
    <JobContext value={job}>
      <div className={classes('print-job', job.large && 'large', job.roll && `roll roll-${job.roll}`)}>
        {children}
      </div>
    </JobContext>
  )
}

export interface Marked {
  /** Such as "DUPLICATE". */
  mark?: string | null
}

interface Props extends Marked {
  /** Such as the serial number; it stands above the form, outside its wording. */
  reference?: string
  section?: string
  footnote?: string
  red?: boolean
  /** For a form with much to say on one page. */
  dense?: boolean
  children: ReactNode
}

/** One printed page. */
export function Sheet({ mark, reference, section, footnote, red, dense, children }: Props): ReactNode {
  const { practice, seal } = use(JobContext)
  return (
    <article lang="en" className={classes('sheet', red && 'red-ink', dense && 'dense')}>
      {practice && <p className="mark">{english('mark.practice')}</p>}
      {mark && <p className="mark">{mark}</p>}
      {(reference ?? section) && (
        <p className="margin spread">
          <span>{section}</span>
          <strong>{reference}</strong>
        </p>
      )}
      {children}
      {(seal ?? footnote) && (
        <p className="margin foot spread">
          <span>{footnote}</span>
          {seal && <strong>{english('paper.seal', { seal })}</strong>}
        </p>
      )}
    </article>
  )
}

/** A blank on a form: filled in, or a dotted line to write on. */
export function Blank({ children, size }: { children?: ReactNode; size?: 'short' | 'long' }): ReactNode {
  return children ? <span className="filled">{children}</span> : <span className={classes('blank', size)} />
}

export function Entry({
  label,
  children,
  size,
}: {
  label: string
  children?: ReactNode
  size?: 'short' | 'long'
}): ReactNode {
  return (
    <p>
      {label} <Blank size={size}>{children}</Blank>
    </p>
  )
}

export function SignHere({ title, stamp }: { title: string; stamp: boolean }): ReactNode {
  return (
    <div className="sign-here">
      <p>{title}</p>
      {stamp && <p>{english('form.fixed.stamp')}</p>}
    </div>
  )
}

/** Null on a paper that goes out to be filled in later. */
export const ReceiptContext: Context<Receipt | null> = createContext<Receipt | null>(null)

/** Below the signature, outside the prescribed wording. An empty name is a line to write it on. */
export function Acknowledgement(): ReactNode {
  const { name, signed } = use(ReceiptContext) ?? {}
  return (
    <div className="acknowledgement">
      <p>{english('paper.acknowledgement')}</p>
      <div className="spread">
        {name !== undefined && <Entry label={english('paper.locoPilotName')}>{name}</Entry>}
        <Entry label={english('paper.locoPilotSigns')}>
          {signed && <Signature path={signed.signature} label={english('paper.signedByFinger')} />}
        </Entry>
        <Entry label={english('form.fixed.time')} size="short">
          {signed && dateAndTimeOf(signed.at)}
        </Entry>
      </div>
      {(name !== undefined || signed) && (
        <p className="ours">
          {signed && english('paper.signedByFinger')} {english('paper.ourBox')}
        </p>
      )}
    </div>
  )
}

export interface Address {
  train?: string
  engine?: string
  date?: string
  time?: string
}

/** The opening lines that every prescribed authority has. Our own forms follow them. */
export function AddressedTo({ train, engine, date, time }: Address): ReactNode {
  return (
    <div className="addressed">
      <p>{english('form.fixed.to')}</p>
      <Entry label={english('form.fixed.date')} size="short">
        {date}
      </Entry>
      <Entry label={english('form.fixed.locoPilotOf')}>{train}</Entry>
      <Entry label={english('form.fixed.time')} size="short">
        {time}
      </Entry>
      <Entry label={english('form.fixed.engine')}>{engine}</Entry>
    </div>
  )
}

/** For the in-charge's device. It stands beside the signature, outside the form's wording. */
export interface Coded {
  code?: { text: string; words: string } | null
}

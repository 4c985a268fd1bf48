import type { ReactNode } from 'react'
import { speedText } from '../kernel/papers/addressee'
import type {
  MainLinePaper,
  PushBackOrder,
  SignalMemo,
  SpeedOrder,
  Spot,
  TrackOrder,
} from '../kernel/papers/main-line-papers'
import { inEnglish } from '../messages/language'
import { english } from '../messages/phrase'
import { followsNote, OurHeading } from '../procedures/pilots/papers/Memos'
import { cite } from '../rulebook/cite'
import { SIDINGS } from '../rulebook/sidings'
import { mastOf, stretchOf } from '../station/kilometre'
import { pnInWords } from '../station/private-number'
import { Acknowledgement, Entry, Sheet, SignHere, type Marked } from './Sheet'
import { Strip } from './Strip'

interface Props<Paper> extends Marked {
  paper: Paper
}

function Frame({
  paper,
  mark,
  title,
  children,
}: Props<MainLinePaper> & { title: string; children: ReactNode }): ReactNode {
  const number = 'number' in paper ? paper.number : undefined
  return (
    <Sheet
      mark={mark}
      reference={number ? english('paper.serial', { serial: number }) : undefined}
      footnote={followsNote(paper.follows)}
      dense={paper.kind === 'push-back-order'}
    >
      <OurHeading title={title} paper={paper} />
      {children}
      {number !== null && (
        <div className="closing">
          <SignHere title={SIDINGS.signatures.sm} stamp={false} />
          <Acknowledgement />
        </div>
      )}
    </Sheet>
  )
}

function Spots({ spots }: { spots: Spot[] }): ReactNode {
  return spots.map(({ km, reason, orders }, index) => (
    <div key={index} className="spot">
      <strong>{english('paper.spot', { km, reason })}</strong>
      <ul>
        {orders.map((order) => (
          <li key={order}>{order}</li>
        ))}
      </ul>
    </div>
  ))
}

function isMeasuredFromMasts({ km, fromKm, toKm }: Spot): boolean {
  const stretch = mastOf(km) !== null && stretchOf(km)
  return Boolean(stretch && Math.abs(toKm - fromKm) > stretch.toKm - stretch.fromKm)
}

export function TrackOrderForm({ paper, mark }: Props<TrackOrder>): ReactNode {
  const { line, from, to, run, spots, strip, standing = [] } = paper
  const entryKmph = spots.flatMap((spot) => spot.entryKmph ?? [])
  return (
    <Frame paper={paper} mark={mark} title={english(`paper.trackOrder.${run}`)}>
      <p className="wording">
        <strong>{english('paper.stage', { from, to })}</strong> ({line})
      </p>
      {standing.map((text) => (
        <p key={text} className="note">
          {text}
        </p>
      ))}
      {/* A strip that said “Normal” would contradict the warnings beside it. */}
      {standing.length === 0 && strip.some(({ speed }) => speed !== null) && (
        <Strip parts={strip} from={from} to={to} />
      )}
      {entryKmph.length > 0 && (
        <p className="spot">
          <strong>{english('order.enter', { speed: Math.min(...entryKmph) })}</strong>
        </p>
      )}
      <Spots spots={spots} />
      <p className="small">
        {spots.some(isMeasuredFromMasts) && english('paper.trackOrder.masts')}{' '}
        {english(spots.length > 1 ? 'paper.trackOrder.several' : 'paper.trackOrder.besides')}
      </p>
    </Frame>
  )
}

export function PushBackOrderForm({ paper, mark }: Props<PushBackOrder>): ReactNode {
  const {
    number,
    permission,
    reason,
    speed,
    speedBecause,
    pn,
    pnFrom,
    gates,
    notReached,
    spots,
    duties,
    reception,
  } = paper
  return (
    <Frame
      paper={paper}
      mark={mark}
      title={english(number === null ? 'paper.pushBackSpoken' : 'paper.pushBackOrder')}
    >
      <p className="wording">
        {permission} {english('did.pushBack.reason', { reason })}
      </p>
      <Entry label={english('paper.pnOf', { whom: pnFrom })}>{`${pn} (${pnInWords(pn)})`}</Entry>
      <p className="note">
        {english('pushBack.speed', { speed: inEnglish(() => speedText(speed)) })} <span>{speedBecause}</span>
      </p>
      {notReached.length > 0 && (
        <p className="note">
          {english('paper.notWarned')} {notReached.join('; ')}.
        </p>
      )}
      <Spots spots={spots} />
      <ul className="small">
        {gates.length > 0 && <li>{gates.join(' ')}</li>}
        {duties.map(({ text, clauses }) => (
          <li key={text}>
            {text} <i>{clauses.map(cite).join(', ')}</i>
          </li>
        ))}
        <li>{reception}</li>
      </ul>
    </Frame>
  )
}

export function SignalMemoForm({ paper, mark }: Props<SignalMemo>): ReactNode {
  const { signals, advice, handBackAuthority } = paper
  return (
    <Frame paper={paper} mark={mark} title={english('paper.signalMemo')}>
      {signals && <Entry label={english('paper.signals')}>{signals}</Entry>}
      <p className="note loud">{advice}</p>
      {handBackAuthority && <p className="note">{english('paper.handBackAuthority')}</p>}
    </Frame>
  )
}

export function SpeedOrderForm({ paper, mark }: Props<SpeedOrder>): ReactNode {
  const { place, speedKmph, reason, note } = paper
  return (
    <Frame paper={paper} mark={mark} title={english('paper.cautionOrder')}>
      <Entry label={english('paper.place')}>{place}</Entry>
      <Entry label={english('field.reason')}>{reason}</Entry>
      <p className="note loud">
        {english('pushBack.speed', { speed: inEnglish(() => speedText(speedKmph)) })}
      </p>
      <p className="wording">{note}</p>
      <p className="small">{english('paper.trackOrder.besides')}</p>
    </Frame>
  )
}

import type { ReactNode } from 'react'
import { english } from '../../../messages/phrase'
import {
  Acknowledgement,
  AddressedTo,
  Blank,
  Entry,
  Sheet,
  SignHere,
  type Coded,
  type Marked,
} from '../../../print/Sheet'
import { cite } from '../../../rulebook/cite'
import { Qr } from '../../../ui/Qr'
import type { Authority } from './paper'

const SHORT_BLANKS = ['pn', 'theirPn', 'lastTime']

/** Splitting on the blanks leaves fixed wording at even places and the blanks' names at odd ones. */
function fill(text: string, blanks: Authority['blanks']): ReactNode {
  return text.split(/\{(\w+)\}/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <Blank key={index} size={SHORT_BLANKS.includes(part) ? 'short' : undefined}>
        {blanks[part]}
      </Blank>
    ),
  )
}

export function AuthorityForm({ paper, mark, code }: Marked & Coded & { paper: Authority }): ReactNode {
  const { wording, blanks, serial, section, signature, red, notes } = paper
  const footnote = english(wording.prescribed ? 'paper.prescribed' : 'paper.ourWording', {
    clause: cite(wording.clause),
  })
  return (
    <Sheet
      mark={mark}
      red={red}
      section={section && english('paper.section', { section })}
      reference={serial ? english('paper.serial', { serial }) : undefined}
      footnote={footnote}
    >
      <h2>
        {wording.title.map((line) => (
          <span key={line}>{fill(line, blanks)} </span>
        ))}
      </h2>
      {wording.mode && (
        <Entry label={english('form.fixed.mode')} size="long">
          {blanks.mode}
        </Entry>
      )}
      <AddressedTo {...blanks} />
      <Entry label={english('form.fixed.lastVehicle')}>{blanks.lastVehicle}</Entry>
      {wording.body.map((text) => (
        <p key={text} className="wording">
          {fill(text, blanks)}
        </p>
      ))}
      <div className={code ? 'with-code' : undefined}>
        {code && <Qr text={code.text} label={english('paper.code')} />}
        <SignHere title={signature} stamp={wording.signer === 'sm'} />
        {code && <p className="margin">{english('paper.code.caption', { words: code.words })}</p>}
      </div>
      {red && <p className="note">{english('paper.redInk')}</p>}
      {notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      <Acknowledgement />
    </Sheet>
  )
}

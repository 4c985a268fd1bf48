import type { ReactNode } from 'react'
import { speedPhrase } from '../../../kernel/papers/addressee'
import { english } from '../../../messages/phrase'
import { OurForm, type OurFormProps } from '../../../print/OurForm'
import { Entry } from '../../../print/Sheet'
import { cite } from '../../../rulebook/cite'
import { pnInWords } from '../../../station/private-number'
import { Spots } from '../../track/screens/public'
import type { PushBackOrder } from './order'

export function PushBackOrderForm({ paper, mark }: OurFormProps<PushBackOrder>): ReactNode {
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
    <OurForm
      paper={paper}
      mark={mark}
      dense
      title={english(number === null ? 'paper.pushBackSpoken' : 'paper.pushBackOrder')}
    >
      <p className="wording">
        {permission} {english('did.pushBack.reason', { reason })}
      </p>
      <Entry label={english('paper.pnOf', { whom: pnFrom })}>{`${pn} (${pnInWords(pn)})`}</Entry>
      <p className="note">
        {english('paper.topSpeed', { speed: speedPhrase(speed) })} <span>{speedBecause}</span>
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
    </OurForm>
  )
}

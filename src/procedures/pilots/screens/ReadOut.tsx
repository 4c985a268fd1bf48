import { Fragment, type ReactNode } from 'react'
import { ReadBack } from '../../../app/shared/ReadBack'
import type { Message } from '../../../exchange/pn-message'
import type { Paper } from '../../../kernel/registry'
import { pnInWords } from '../../../station/private-number'
import { say, t } from '../../../ui/words'
import { warningsOf } from '../papers/not-given'
import type { SpokenCautions } from '../papers/paper'
import { spokenNote } from '../papers/spoken'
import { CautionItems } from './CautionItems'

function Cautions({ stages, notes }: SpokenCautions): ReactNode {
  return (
    <ul>
      {stages.map((stage) => (
        <Fragment key={stage.to}>
          {stages.length > 1 && (
            <li className="stage">{t('paper.stage', { from: stage.from, to: stage.to })}</li>
          )}
          <CautionItems lines={stage.lines} top={stage.speed} leadingKmph={stage.leadingKmph} />
          {warningsOf(stage).map((warning) => (
            <li key={warning.key}>{say(warning)}</li>
          ))}
        </Fragment>
      ))}
      {notes.map((note) => (
        <li key={note}>{say(spokenNote(note))}</li>
      ))}
    </ul>
  )
}

/** What the SM says on the telephone: the PN, and the blanks of the form that is written at the other end. */
export function ReadOut({ pn, about, papers }: { pn: string; about?: Message; papers: Paper[] }): ReactNode {
  const authority = papers.find((paper) => paper.kind === 'authority')
  const cautions = papers.find((paper) => paper.kind === 'spoken-cautions')
  const {
    train = '',
    engine = '',
    from = '',
    to = '',
    lastFrom = '',
    lastTo = '',
    lastSection = '',
    lastTime = '',
  } = authority?.blanks ?? {}
  const says = (blank: string): boolean =>
    authority?.wording.body.some((text) => text.includes(`{${blank}}`)) ?? false
  return (
    <section className="card stack read-out screen-only">
      <h2>
        {t(
          authority
            ? `readOut.to.${authority.wording.signer}`
            : about || cautions
              ? 'readOut.to.pilot-in-charge'
              : 'readOut.to.anyone',
        )}
      </h2>
      {authority && (
        <p>
          {t(authority.form === 'section-round-trip' ? 'readOut.roundTrip' : 'readOut.permitted', {
            train,
            engine,
            from,
            to,
          })}
        </p>
      )}
      {says('lastTo') && <p>{t('readOut.lastArrived', { lastFrom, lastTo, lastTime })}</p>}
      {says('lastSection') && <p>{t('readOut.lastCleared', { lastFrom, lastSection, lastTime })}</p>}
      {cautions && <Cautions {...cautions} />}
      <p className="spoken-pn">{t('readOut.pn', { pn, words: pnInWords(pn) })}</p>
      <ReadBack about={about} pn={pn} />
      {authority?.serial && <p className="quiet">{t('readOut.serial', { serial: authority.serial })}</p>}
    </section>
  )
}

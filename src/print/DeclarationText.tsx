import type { ReactNode } from 'react'
import { matterText, statusOf, type Signing, type Statement } from '../kernel/books/declaration'
import type { Declaration } from '../kernel/books/diary-line'
import { phrase, sentences, type Phrase } from '../messages/phrase'
import { dateAndTimeOf, dateOf, dayOf, timeOf, type Day } from '../station/time'
import { Signature } from '../ui/Signature'
import { say, t } from '../ui/words'
import './books.css'

type Section = Statement['sections'][number]

const isPlainClear = ({ known, heldBy, alarm, communicationFailed, restrictions }: Section): boolean =>
  known && !alarm && !communicationFailed && heldBy.length + restrictions.length === 0

function ofSection({ known, heldBy, alarm, communicationFailed, restrictions }: Section): Phrase {
  const state =
    heldBy.length > 0
      ? phrase('declare.heldBy', { pilots: heldBy.join(', ') })
      : phrase(known ? 'declare.clear' : 'declare.unknown')
  return sentences(
    state,
    alarm && phrase('declare.alarm'),
    communicationFailed && phrase('declare.failed'),
    ...restrictions.map((caution) => phrase('declare.restriction', { caution })),
  )
}

function Signed({ as: role, signing }: { as: 'outgoing' | 'reliever'; signing: Signing | null }): ReactNode {
  return (
    signing && (
      <div className="row">
        {t(signing.sm.id === null ? `declare.byHand.${role}` : `declare.signed.${role}`, {
          name: signing.sm.name,
          time: dateAndTimeOf(signing.at),
        })}
        {signing.signature && (
          <Signature path={signing.signature} label={t('signature.of', { name: signing.sm.name })} />
        )}
      </div>
    )
  )
}

interface Props {
  declaration: Declaration
  day: Day
  /** Only what concerns one section, for its table in the register. */
  sectionId?: string
  locked?: boolean
}

export function DeclarationText({
  declaration: { statement, outgoing, reliever },
  day,
  sectionId,
  locked,
}: Props): ReactNode {
  const sections = statement.sections.filter(({ id }) => (sectionId ?? id) === id)
  // What is open comes first, so that a list of clear sections cannot bury it.
  const clear = sectionId === undefined ? sections.filter(isPlainClear) : []
  const leading = sections.filter((section) => !clear.includes(section))
  const pilots = statement.pilots.filter(
    ({ sectionIds }) => sectionId === undefined || sectionIds.includes(sectionId),
  )
  return (
    <div className="declaration">
      <ul className="plain-list">
        {leading.map((section) => (
          <li key={section.id}>
            <strong>{section.name}:</strong> {say(ofSection(section))}
          </li>
        ))}
        {pilots.map((pilot) => (
          <li key={pilot.id}>
            <strong>{t('declare.pilot', { pilot: pilot.name })}</strong> {say(statusOf(pilot, day))}.{' '}
            {say(
              sentences(
                pilot.serial &&
                  pilot.phase !== 'authorised' &&
                  phrase('remark.authority', { serial: pilot.serial }),
                pilot.pn && phrase('did.pnGiven', { pn: pilot.pn }),
                pilot.inCharge && phrase('remark.inCharge', { name: pilot.inCharge }),
              ),
              locked,
            )}
          </li>
        ))}
        {pilots.length === 0 && <li>{t(sectionId ? 'declare.noPilotHere' : 'declare.noPilot')}</li>}
        {sectionId === undefined &&
          statement.mainLine.map((matter, index) => <li key={index}>{matterText(matter, locked)}</li>)}
        {sectionId === undefined && statement.setupChanges && (
          <li>
            <strong>{t('declare.setupChanged')}</strong>
            <ul>
              {statement.setupChanges.map((change, index) => (
                <li key={index}>{change}</li>
              ))}
            </ul>
          </li>
        )}
      </ul>
      {clear.length > 0 && (
        <ul className="plain-list clear-sections">
          {clear.map((section) => (
            <li key={section.id}>
              {section.name}: {say(ofSection(section))}
            </li>
          ))}
        </ul>
      )}
      <Signed as="outgoing" signing={outgoing} />
      {reliever && dayOf(reliever.at) !== day ? (
        <div>
          {t('declare.signedLater', {
            name: reliever.sm.name,
            time: timeOf(reliever.at),
            date: dateOf(reliever.at),
          })}
        </div>
      ) : (
        <Signed as="reliever" signing={reliever} />
      )}
    </div>
  )
}

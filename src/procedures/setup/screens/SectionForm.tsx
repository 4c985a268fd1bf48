import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CautionFields } from '../../../app/shared/caution-fields'
import { Rows, shortId } from '../../../app/shared/Rows'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { placeName, sectionName, sectionsOnward, STATION } from '../../../station/lines'
import { keepsBook, MEANS, put, SYSTEMS, type Section } from '../../../station/setup'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { LineInHand } from './LinePlan'
import {
  ENDS,
  GATES,
  KILOMETRES,
  NEW_SECTION,
  PUSHING,
  readSection,
  textsOf,
  textsToCopy,
  YES_NO,
} from './section-draft'
import { SetupForm } from './SetupForm'

/** All that a first pilot can do without. */
function Details({ section }: { section: Section }): ReactNode {
  const { setup } = useStation().position
  const yesOrNo = optionsOf(YES_NO, (answer) => t(answer))
  return (
    <>
      <h2>{t('section.cautionOrder')}</h2>
      {section.notGiven && <p className="quiet">{t('section.canWait')}</p>}
      <Rows list="list:crossings" add={t('section.addCrossing')}>
        {(row) => (
          <>
            <TextField name={`crossingName#${row}`} placeholder={t('section.crossing.example')} />
            <TextField name={`km#${row}`} keypad="mostly-digits" placeholder={t('form.km.example')} />
            <Choice name={`manned#${row}`} options={optionsOf(GATES, (gate) => t(`section.gate.${gate}`))} />
          </>
        )}
      </Rows>
      {section.crossings.length === 0 && <Tick name="noCrossings" />}
      <Rows list="list:cautions" add={t('section.addCaution')}>
        {(row) => <CautionFields row={row} />}
      </Rows>
      {section.cautions.length === 0 && <Tick name="noCautions" />}
      <Choice name="kilometres" options={optionsOf(KILOMETRES, (way) => t(`section.kilometres.${way}`))} />

      <h2>{t('section.special')}</h2>
      <Choice
        name="pushing"
        options={optionsOf(PUSHING, (rule) => t(`section.pushing.${rule}`))}
        clause="XVII.I.10"
        hint={section.notGiven?.includes('pushing') ? t('section.pushing.untilGiven') : undefined}
      />
      {section.pushing !== 'no' && <TextField name="pushingInstructions" optional wide />}
      <Choice name="isolated" label={t('tick.isolated')} options={yesOrNo} clause="XVII.I.11.i" />
      {section.end === 'siding' && (
        <Choice name="ownEngines" label={t('tick.ownEngines')} options={yesOrNo} clause="XVII.O.iii" />
      )}

      <h2>{t('section.lengthAndTimes')}</h2>
      <TextField name="length" optional keypad="mostly-digits" />
      <TextField
        name="usualMinutes"
        optional
        keypad="digits"
        hint={t(section.system === 'one-pilot' ? 'section.usual.roundTrip' : 'section.usual')}
      />
      {section.end === 'siding' && keepsBook(setup, 'rakes') && (
        <TextField name="freeHours" optional keypad="mostly-digits" hint={t('section.freeHours')} />
      )}
    </>
  )
}

/** With no `sectionId` it adds a section, which may start as a copy of another. */
export function SectionForm({ sectionId, copyOf }: { sectionId?: string; copyOf?: string }): ReactNode {
  const { setup } = useStation().position
  const [newId] = useState(shortId)
  const [old, model] = [sectionId, copyOf].map((wanted) => setup.sections.find(({ id }) => id === wanted))
  const form = useForm(old ? textsOf(old) : model ? textsToCopy(model) : NEW_SECTION)
  const beyond = old ? sectionsOnward(setup, old.id) : []
  const starts = [STATION, ...setup.sections.filter((other) => !beyond.includes(other)).map(({ id }) => id)]
  const section = readSection(form, old?.id ?? newId, starts)
  const { swrEdition } = setup

  return (
    <SetupForm
      help="setUpSection"
      form={form}
      title={old ? sectionName(setup, old.id) : t('setup.addSection')}
      lead={model ? t('section.copied', { name: model.name, swrEdition }) : t('section.lead', { swrEdition })}
      setup={{ ...setup, sections: put(setup.sections, section) }}
      startsTyping={!old}
      submitLabel={t('save')}
      aside={<LineInHand section={section} form={form} />}
    >
      <TextField name="name" label={t(`section.name.${section.end}`)} />
      <TextField name="speed" label={t('section.speed')} keypad="digits" />
      {starts.length > 1 && (
        <Choice
          name="startsAt"
          options={optionsOf(starts, (place) => placeName(setup, place))}
          clause="XVII.III.i"
        />
      )}
      <Choice name="end" options={optionsOf(ENDS, (end) => t(`section.end.${end}`))} />
      <Choice name="system" options={optionsOf(SYSTEMS, (system) => t(`system.${system}`))} />
      <Choice
        name="meansProvided"
        several
        options={optionsOf(MEANS, (means) => t(`means.${means}`))}
        clause="XVII.B.2.i"
      />
      {form.text('system') === 'one-pilot' && section.means.length === 0 && <Tick name="noMeans" />}
      <Details section={section} />
      {old && (
        <p>
          <Link href={`/setup/remove/${old.id}`} className="button">
            {t('setup.removeNamed', { name: old.name })}
          </Link>
        </p>
      )}
    </SetupForm>
  )
}

import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CautionFields } from '../../../app/shared/caution-fields'
import { Rows, shortId } from '../../../app/shared/Rows'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { placeName, sectionName, sectionsOnward, STATION } from '../../../station/lines'
import { keepsBook, MEANS, put, SYSTEMS } from '../../../station/setup'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { ENDS, GATES, KILOMETRES, PUSHING, readSection, textsOf } from './section-draft'
import { SetupForm } from './SetupForm'

export function SectionForm({ sectionId }: { sectionId?: string }): ReactNode {
  const { setup } = useStation().position
  const [newId] = useState(shortId)
  const old = setup.sections.find(({ id }) => id === sectionId)
  const form = useForm(textsOf(old))
  const beyond = old ? sectionsOnward(setup, old.id) : []
  const starts = [STATION, ...setup.sections.filter((other) => !beyond.includes(other)).map(({ id }) => id)]
  const section = readSection(form, old?.id ?? newId, starts)

  return (
    <SetupForm
      help="setUpSection"
      form={form}
      title={old ? sectionName(setup, old.id) : t('setup.addSection')}
      lead={t('section.lead', { swrEdition: setup.swrEdition })}
      setup={{ ...setup, sections: put(setup.sections, section) }}
      submitLabel={t('save')}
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
      <h2>{t('section.cautionOrder')}</h2>
      <Rows list="list:crossings" add={t('section.addCrossing')}>
        {(row) => (
          <>
            <TextField name={`crossingName#${row}`} placeholder={t('section.crossing.example')} />
            <TextField name={`km#${row}`} keypad="mostly-digits" placeholder={t('form.km.example')} />
            <Choice name={`manned#${row}`} options={optionsOf(GATES, (gate) => t(`section.gate.${gate}`))} />
          </>
        )}
      </Rows>
      <Rows list="list:cautions" add={t('section.addCaution')}>
        {(row) => <CautionFields row={row} />}
      </Rows>
      <Choice name="kilometres" options={optionsOf(KILOMETRES, (way) => t(`section.kilometres.${way}`))} />

      <h2>{t('section.special')}</h2>
      <Choice
        name="pushing"
        options={optionsOf(PUSHING, (rule) => t(`section.pushing.${rule}`))}
        clause="XVII.I.10"
      />
      {section.pushing !== 'no' && <TextField name="pushingInstructions" optional wide />}
      <Tick name="isolated" clause="XVII.I.11.i" />
      {section.end === 'siding' && <Tick name="ownEngines" clause="XVII.O.iii" />}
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

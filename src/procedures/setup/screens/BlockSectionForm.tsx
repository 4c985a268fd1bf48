import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { Rows, shortId } from '../../../app/shared/Rows'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { blockSectionName } from '../../../station/block-section'
import { readKilometreBetween, writeKm } from '../../../station/kilometre'
import {
  BLOCK_SYSTEMS,
  DIRECTIONS,
  LINE_KINDS,
  put,
  type BlockSection,
  type Setup,
} from '../../../station/setup'
import { endsBetween, readPlaceBeyond, readStationPlace } from '../../../station/station-place'
import { optional, readName, readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { NamedLines, readNamedLines, textsOfLines } from './named-lines'
import { SetupForm } from './SetupForm'

function textsOf({ blockSections: [first] }: Setup, old: BlockSection | undefined): Texts {
  if (!old) return { stationKm: first && (first.stationMasts ?? writeKm(first.stationKm)) }
  const texts: Texts = {
    neighbour: old.neighbour,
    lines: old.lines,
    system: old.system,
    outward: old.outward,
    stationKm: old.stationMasts ?? writeKm(old.stationKm),
    neighbourKm: old.neighbourMasts ?? writeKm(old.neighbourKm),
    'list:gates': old.gates.map((_, index) => index).join(),
  }
  for (const [index, { name, km }] of old.gates.entries())
    Object.assign(texts, { [`crossingName#${index}`]: name, [`km#${index}`]: km })
  return texts
}

function readBlockSection(form: Form, id: string): BlockSection {
  const neighbour = form.read('neighbour', readName)
  const lines = form.read('lines', readOneOf(LINE_KINDS)) ?? 'single'
  const here = form.read('stationKm', readStationPlace)
  const ends = endsBetween(here, form.read('neighbourKm', readPlaceBeyond(here)))
  const { stationKm, neighbourKm } = ends
  return {
    id,
    neighbour,
    lines,
    ...(lines === 'named' && { named: readNamedLines(form) }),
    ...ends,
    system: form.read('system', readOneOf(BLOCK_SYSTEMS)) ?? 'absolute',
    outward:
      (lines === 'double'
        ? form.read('outward', readOneOf(DIRECTIONS))
        : form.chosen('outward', DIRECTIONS)) ?? 'up',
    gates: form.list('list:gates').map((row) => ({
      name: form.read(`crossingName#${row}`, readName),
      km: form.read(`km#${row}`, optional(readKilometreBetween(stationKm, neighbourKm))) ?? '',
    })),
  }
}

export function BlockSectionForm({ id }: { id?: string }): ReactNode {
  const { setup } = useStation().position
  const [newId] = useState(shortId)
  const old = setup.blockSections.find((section) => section.id === id)
  const form = useForm({ ...textsOf(setup, old), ...textsOfLines(old) })
  const section = readBlockSection(form, old?.id ?? newId)
  return (
    <SetupForm
      help="setUpBlockSection"
      form={form}
      title={old ? blockSectionName(setup, old.id) : t('setup.addBlockSection')}
      lead={t('block.lead', { swrEdition: setup.swrEdition })}
      setup={{ ...setup, blockSections: put(setup.blockSections, section) }}
      submitLabel={t('save')}
    >
      <TextField name="neighbour" wide hint={t('setup.stationName.hint')} />
      <TextField name="stationKm" keypad="mostly-digits" placeholder={t('block.km.example')} />
      <TextField name="neighbourKm" keypad="mostly-digits" />
      <Choice name="lines" options={optionsOf(LINE_KINDS, (lines) => t(`block.lines.${lines}`))} />
      {section.lines === 'double' && (
        <Choice name="outward" options={optionsOf(DIRECTIONS, (way) => t(`block.outward.${way}`))} />
      )}
      {section.lines === 'named' && (
        <>
          <h2>{t('field.namedLines')}</h2>
          <NamedLines />
        </>
      )}
      <Choice name="system" options={optionsOf(BLOCK_SYSTEMS, (system) => t(`block.system.${system}`))} />
      <h2>{t('block.gates')}</h2>
      <Rows list="list:gates" add={t('block.addGate')}>
        {(row) => (
          <>
            <TextField name={`crossingName#${row}`} placeholder={t('section.crossing.example')} />
            <TextField name={`km#${row}`} optional keypad="mostly-digits" />
          </>
        )}
      </Rows>
      {old && (
        <p>
          <Link href={`/setup/remove/${old.id}`} className="button">
            {t('setup.removeNamed', { name: blockSectionName(setup, old.id) })}
          </Link>
        </p>
      )}
    </SetupForm>
  )
}

import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { findEntry } from '../../../journal/dexie/journal'
import { linesAbout, readRows } from '../../../journal/dexie/pages'
import { versionsOf } from '../../../kernel/books/diary-line'
import { CELLS, type Cell, type Row } from '../../../kernel/books/register'
import { addressOf } from '../../../kernel/books/rows'
import { t } from '../../../messages/phrase'
import { readPn } from '../../../station/private-number'
import { dateOf, timeOf, type Instant } from '../../../station/time'
import { readName, readNote, readOneOf } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import { readEngine } from '../../../station/vehicles'
import { Clause } from '../../../ui/Clause'
import { Choice } from '../../../ui/form/Choice'
import { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'

const lead = (): ReactNode => (
  <>
    {t('correct.lead')} <Clause of={['Precaution.7']} />
  </>
)

function readValue(form: Form, cell: Cell, now: Instant): string | Instant {
  if (cell === 'leftAt' || cell === 'arrivedAt')
    return form.read('correctValue', readTime(now, form.read('date', readDay)))
  return form.read(
    'correctValue',
    { train: readName, engine: readEngine, pnGiven: readPn, pnReceived: readPn }[cell],
  )
}

function RowForm({ row }: { row: Row }): ReactNode {
  const now = useNow()
  const atStation = useStation().position.device === null
  const standing = CELLS.flatMap((cell) =>
    row.cells[cell]
      .filter(({ struck }) => !struck)
      .map(({ value, entry }) => ({ key: `${cell}${entry}`, cell, was: value, entry })),
  )

  const { draft } = useForm()
  const chosen = standing.find(({ key }) => key === draft.texts.cell)
  const form = new Form(draft, { date: typeof chosen?.was === 'number' ? dateOf(chosen.was) : '' })
  form.read('cell', readOneOf(standing.map(({ key }) => key)))
  const { cell = 'train', was = '', entry = row.entry } = chosen ?? {}
  const value = chosen ? readValue(form, cell, now) : ''
  return (
    <CommandForm
      form={form}
      title={t('correct.row', { serial: row.serial })}
      lead={lead()}
      command={{
        type: 'correctEntry',
        correction: {
          entry,
          row: row.id,
          pilotId: row.pilotId,
          cell,
          was,
          value,
          reason: readRemark(form, 'reason'),
        },
        times: Object.fromEntries(
          standing.flatMap(({ cell, was }) => (typeof was === 'number' ? [[cell, was] as const] : [])),
        ),
      }}
      submitLabel={t('correct.submit')}
      back={`/register/${addressOf(row.id).sectionId}/${row.day}`}
    >
      <Choice
        name="cell"
        options={standing.map(({ key, cell, was }) => [
          key,
          `${t(`cell.${cell}`)}: ${typeof was === 'number' ? timeOf(was) : was}`,
        ])}
      />
      <TextField name="correctValue" keypad={cell === 'train' ? undefined : 'mostly-digits'} />
      {typeof was === 'number' && <TextField name="date" keypad="digits" />}
      <TextField name="reason" wide />
      <p className="quiet">
        {t('correct.else')}{' '}
        <span className="links">
          <Link href="/diary/note" className="link">
            {t('note.title')}
          </Link>
          {atStation && (
            <Link href="/take-back" className="link">
              {t('outOfCourse.take-back')}
            </Link>
          )}
        </span>
      </p>
    </CommandForm>
  )
}

export function CorrectRow({ rowId }: { rowId: string }): ReactNode {
  const { database } = useStation().desk
  const { sectionId, day } = addressOf(rowId)
  const row = useLiveQuery(() => readRows(database, sectionId, [day]), [database, sectionId, day])?.find(
    ({ id }) => id === rowId,
  )
  return row && <RowForm row={row} />
}

function NoteForm({ entry, was }: { entry: number; was: string }): ReactNode {
  const form = useForm({ correctValue: was })
  return (
    <CommandForm
      form={form}
      title={t('correct.note')}
      lead={lead()}
      command={{
        type: 'correctEntry',
        correction: {
          entry,
          row: null,
          pilotId: null,
          cell: 'note',
          was,
          value: form.read('correctValue', readNote),
          reason: readRemark(form, 'reason'),
        },
      }}
      submitLabel={t('correct.submit')}
      back="/diary"
    >
      <TextField name="correctValue" lines={5} />
      <TextField name="reason" wide />
    </CommandForm>
  )
}

export function CorrectNote({ entry }: { entry: number }): ReactNode {
  const { database } = useStation().desk
  const was = useLiveQuery(async () => {
    const [found, later] = await Promise.all([findEntry(database, entry), linesAbout(database, [entry])])
    return found?.fact.type === 'noteWritten'
      ? versionsOf(found.fact.text, entry, 'note', later).at(-1)
      : undefined
  }, [database, entry])
  return was !== undefined && <NoteForm entry={entry} was={was} />
}

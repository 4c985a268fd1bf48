import type { ReactNode } from 'react'
import { Rows } from '../../../app/shared/Rows'
import { inEnglish, phrase } from '../../../messages/phrase'
import { linesIn } from '../../../station/block-section'
import { LIMITS } from '../../../station/limits'
import { isSameName } from '../../../station/names'
import { DIRECTIONS, WORKINGS, type BlockSection, type NamedLine } from '../../../station/setup'
import { readName, readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'

// A block section with more than two lines, or with one that is worked both ways.

const LIST = 'list:namedLines'

/** A double line starts as its two lines under their own ids, so that what is open on them stays there. */
export function textsOfLines(old: BlockSection | undefined): Texts {
  const lines = old && old.lines !== 'single' ? linesIn(old) : []
  const texts: Texts = { [LIST]: (lines.length > 0 ? lines.map(({ id }) => id) : DIRECTIONS).join() }
  for (const { id, name, worked } of lines)
    Object.assign(texts, { [`lineName#${id}`]: inEnglish(name), [`worked#${id}`]: worked })
  return texts
}

export function readNamedLines(form: Form): NamedLine[] {
  const ids = form.list(LIST)
  form.read('lines', (value) => (ids.length < 2 ? { value, problem: phrase('typed.twoLines') } : { value }))
  return ids.map((id, index) => ({
    id,
    name: form.read(`lineName#${id}`, (text) => {
      const typed = readName(text)
      const isTaken = ids
        .slice(0, index)
        .some((other) => isSameName(form.text(`lineName#${other}`), typed.value))
      return !typed.problem && isTaken ? { ...typed, problem: phrase('typed.lineTwice') } : typed
    }),
    worked: form.read(`worked#${id}`, readOneOf(WORKINGS)) ?? 'both',
  }))
}

export function NamedLines(): ReactNode {
  return (
    <Rows list={LIST} add={t('block.addLine')} most={LIMITS.namedLines}>
      {(id) => (
        <>
          <TextField name={`lineName#${id}`} placeholder={t('block.line.example')} wide />
          <Choice
            name={`worked#${id}`}
            options={optionsOf(WORKINGS, (way) => t(`block.worked.${way}`))}
            clause="Reading.29"
          />
        </>
      )}
    </Rows>
  )
}

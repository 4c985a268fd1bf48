import { Fragment, useState, type ReactNode } from 'react'
import { allScreens, type BlankForm } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { PictureButton, Pictures } from '../../../print/picture/Pictures'
import { PrintJob } from '../../../print/Sheet'
import type { Setup } from '../../../station/setup'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { LiveFields } from '../../../ui/form/LiveFields'
import { t } from '../../../ui/words'
import { BlankPage, BLANKS, BOOK_PAGES } from '../papers/BlankPage'

const COPIES = ['1', '5', '10', '25']

/** The sidings' forms first, and then those of any other procedure. */
const stockFor = (setup: Setup): BlankForm[] => [
  ...BLANKS.map((id) => ({
    id,
    label: t(`blank.${id}`),
    page: <BlankPage blank={id} station={setup.name} />,
    wide: BOOK_PAGES.includes(id),
  })),
  ...allScreens().flatMap(({ blanks }) => blanks?.(setup) ?? []),
]

export function BlankStock(): ReactNode {
  const { practice, position } = useStation()
  const stock = stockFor(position.setup)
  const all = stock.map(({ id }) => id).join()
  const form = useForm({ blanks: all, copies: '1' })
  const [pictures, setPictures] = useState(false)
  const chosen = stock.filter(({ id }) => form.list('blanks').includes(id))
  const forRoll = chosen.filter(({ wide }) => !wide)
  const copies = Number(form.chosen('copies', COPIES) ?? 1)
  return (
    <>
      <section className="card stack narrow screen-only">
        <h1>{t('blanks.title')}</h1>
        <p className="quiet">{t('blanks.lead')}</p>
        <LiveFields form={form}>
          <Choice name="blanks" several options={stock.map(({ id, label }) => [id, label])} />
          <Choice name="copies" options={optionsOf(COPIES, (count) => t('blanks.copies', { count }))} />
        </LiveFields>
        <div className="row">
          <button
            type="button"
            className="button"
            onClick={() => form.draft.set('blanks', chosen.length > 0 ? '' : all)}
          >
            {t(chosen.length > 0 ? 'blanks.none' : 'blanks.all')}
          </button>
          {forRoll.length > 0 && <PictureButton onClick={() => setPictures(true)} />}
          <button type="button" className="button main" onClick={() => window.print()}>
            {t('print')}
          </button>
        </div>
      </section>
      {pictures && (
        <Pictures name={practice ? 'practice-blank' : 'blank'} onClose={() => setPictures(false)}>
          <PrintJob practice={practice} seal={null}>
            {forRoll.map(({ id, page }) => (
              <Fragment key={id}>{page}</Fragment>
            ))}
          </PrintJob>
        </Pictures>
      )}
      <PrintJob practice={practice} seal={null}>
        {chosen.flatMap(({ id, page }) =>
          Array.from({ length: copies }, (_, copy) => (
            <div key={`${id}${copy}`} className={copy > 0 ? 'print-only' : undefined}>
              {page}
            </div>
          )),
        )}
      </PrintJob>
    </>
  )
}

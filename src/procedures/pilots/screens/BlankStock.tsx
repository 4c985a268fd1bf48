import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { PrintJob } from '../../../print/Sheet'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { LiveFields } from '../../../ui/form/LiveFields'
import { BlankPage, BLANKS } from '../papers/BlankPage'

const COPIES = ['1', '5', '10', '25']

export function BlankStock(): ReactNode {
  const { practice, position } = useStation()
  const form = useForm({ blanks: BLANKS.join(), copies: '1' })
  const chosen = BLANKS.filter((blank) => form.list('blanks').includes(blank))
  const copies = Number(form.chosen('copies', COPIES) ?? 1)
  return (
    <>
      <section className="card stack narrow screen-only">
        <h1>{t('blanks.title')}</h1>
        <p className="quiet">{t('blanks.lead')}</p>
        <LiveFields form={form}>
          <Choice name="blanks" several options={optionsOf(BLANKS, (blank) => t(`blank.${blank}`))} />
          <Choice name="copies" options={optionsOf(COPIES, (count) => t('blanks.copies', { count }))} />
        </LiveFields>
        <div className="spread">
          <button
            type="button"
            className="button"
            onClick={() => form.draft.set('blanks', chosen.length > 0 ? '' : BLANKS.join())}
          >
            {t(chosen.length > 0 ? 'blanks.none' : 'blanks.all')}
          </button>
          <button type="button" className="button main" onClick={() => window.print()}>
            {t('print')}
          </button>
        </div>
      </section>
      <PrintJob practice={practice} seal={null}>
        {chosen.flatMap((blank) =>
          Array.from({ length: copies }, (_, copy) => (
            <div key={`${blank}${copy}`} className={copy > 0 ? 'print-only' : undefined}>
              <BlankPage blank={blank} station={position.setup.name} />
            </div>
          )),
        )}
      </PrintJob>
    </>
  )
}

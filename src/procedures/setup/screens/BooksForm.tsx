import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { keepsBook, OPTIONAL_BOOKS } from '../../../station/setup'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { t } from '../../../ui/words'
import { SetupForm } from './SetupForm'

export function BooksForm(): ReactNode {
  const { setup } = useStation().position
  const form = useForm({ booksKept: OPTIONAL_BOOKS.filter((book) => keepsBook(setup, book)).join() })
  const booksOff = OPTIONAL_BOOKS.filter((book) => !form.list('booksKept').includes(book))
  return (
    <SetupForm
      form={form}
      title={t('field.booksKept')}
      lead={t('setup.books.lead')}
      setup={{ ...setup, booksOff }}
      submitLabel={t('save')}
    >
      <Choice
        name="booksKept"
        several
        stacked
        options={optionsOf(OPTIONAL_BOOKS, (book) => t(`setup.book.${book}`))}
      />
    </SetupForm>
  )
}

import { readFileSync } from 'node:fs'
import { filesIn } from '../support/files'
import { capitalised } from './words'

/** A title may start with clauses in brackets. It then describes what is done about them, and proves nothing. */
export const TITLES = [...filesIn('src', /\.test\.ts$/), ...filesIn('tests/e2e', /\.spec\.ts$/)].flatMap(
  (path) => {
    let subject = ''
    const titles = readFileSync(path, 'utf8').matchAll(/^\s*(describe|it|test)\('(?:\[(.+?)\] )?(.+?)', /gm)
    return [...titles].flatMap(([, kind, ids, title = '']) => {
      if (kind === 'describe') subject = title
      const behaviour = capitalised(subject ? `${subject}: ${title}.` : `${title}.`)
      return ids ? [{ ids: ids.split(' '), behaviour, path }] : []
    })
  },
)

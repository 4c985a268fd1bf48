import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { addToCatalogue, PARTS } from '../../src/messages/catalogue'
import { LATER_PARTS } from '../../src/messages/later'
import { PACKS } from '../../src/procedures'
import { filesIn } from '../support/files'
import { TITLES } from './titles'

addToCatalogue(LATER_PARTS)
const en = Object.fromEntries(PARTS.flatMap((part) => Object.entries(part)))

const sources = filesIn('src', /\.tsx?$/).map((path) => ({ path, text: readFileSync(path, 'utf8') }))

it('has a title to describe every clause in rules/, and none for a clause that is not there', () => {
  const clauses = PACKS.flatMap(({ clauses }) => Object.keys(clauses))
  expect([...new Set(TITLES.flatMap(({ ids }) => ids))].sort()).toEqual(clauses.sort())
})

it('has no message that nothing uses', () => {
  const code = sources
    .filter(({ path }) => !/messages\/(en|on-board)/.test(path) && !path.includes('.test.'))
    .map(({ text }) => text)
    .join()
  const families = [...code.matchAll(/`([\w.]+\.)\$\{/g)]
    .map(([, start = '']) => start)
    .filter((start) => start !== 'field.')
  const used = (key: string) =>
    code.includes(`'${key}'`) ||
    families.some((start) => key.startsWith(start)) ||
    (key.startsWith('field.') && new RegExp(`['"\`]${key.slice('field.'.length)}['"#]`).test(code))
  expect(Object.keys(en).filter((key) => !used(key))).toEqual([])
})

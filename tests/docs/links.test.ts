import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { filesIn } from '../support/files'

const PAGES = ['README.md', ...filesIn('docs', /\.md$/)]

const anchorsOf = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  )

const linksOf = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    page,
    file: file ? join(dirname(page), file) : page,
    anchor,
  }))

it('has no link to a page, picture or heading that is not there', () => {
  const broken = PAGES.flatMap(linksOf).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  )
  expect(broken).toEqual([])
})

it('leads from the README to every page and picture', () => {
  const reached = new Set(['README.md'])
  for (const page of reached)
    if (PAGES.includes(page)) for (const { file } of linksOf(page)) reached.add(file)
  expect(filesIn('docs', /./).filter((file) => !reached.has(file))).toEqual([])
})

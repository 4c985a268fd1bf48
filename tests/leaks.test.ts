// The reader's language is for the screen. Nothing that is stored or printed on a form may depend on it.
import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { filesIn } from './support/files'

const FILES = filesIn('src', /\.tsx?$/).filter((path) => !path.includes('.test.'))
const textOf = (path: string) => readFileSync(path, 'utf8')

const importsOf = (path: string) =>
  ts.preProcessFile(textOf(path)).importedFiles.flatMap(({ fileName }) => {
    const base = posix.join(posix.dirname(path), fileName)
    return ['.ts', '.tsx', '/index.ts'].map((end) => base + end).filter((one) => existsSync(one))
  })

it('keeps the chosen language out of reach of the rules, the journal, the server and the forms', () => {
  const imports = FILES.map((path) => ({ path, imported: importsOf(path) }))
  const knowing = new Set(['src/ui/language.ts'])
  for (const known of knowing)
    for (const { path, imported } of imports) if (imported.includes(known)) knowing.add(path)

  const isScreen = (path: string) =>
    /^src\/(main\.tsx|app\/|ui\/|print\/|procedures\/([^/]+\/)?screens)/.test(path)
  expect(knowing).toContain('src/procedures/trip/screens/TripStep.tsx')
  expect([...knowing].filter((path) => !isScreen(path))).toEqual([])
})

/** Where a screen says what a field is filled with, or what is recorded. */
const RECORDED = ['chips', 'suggestions', 'texts', 'command']
const READERS = ['t', 'say', 'translated']

function leaksIn(path: string, text: string) {
  const leaks: string[] = []
  function visit(node: ts.Node, isRecorded: boolean) {
    const called = ts.isCallExpression(node) ? node.expression.getText() : ''
    const named = ts.isJsxAttribute(node) || ts.isVariableDeclaration(node) ? node.name.getText() : ''
    if (isRecorded && READERS.includes(called)) leaks.push(`${path}: ${node.getText()}`)
    const fills = RECORDED.includes(named) || /^useForm$|draft\.set$/.test(called)
    node.forEachChild((child) => visit(child, isRecorded || fills))
  }
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), false)
  return leaks
}

it('fills no field and no command with the reader’s words', () => {
  expect(leaksIn('a.tsx', `useForm({ a: say(b) }); <A label={t('c')} chips={t('d').split(';')} />`)).toEqual([
    'a.tsx: say(b)',
    `a.tsx: t('d')`,
  ])
  const screens = FILES.filter((path) => textOf(path).includes("/words'"))
  expect(screens.flatMap((path) => leaksIn(path, textOf(path)))).toEqual([])
})

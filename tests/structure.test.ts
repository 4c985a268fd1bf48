import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { LIMITS } from '../src/station/limits'
import { STORED } from '../src/station/stored'

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => posix.join('src', path.replaceAll('\\', '/')))
  .filter((path) => /\.(tsx?|json|css)$/.test(path) && !path.includes('.test.'))

const textOf = (path: string) => readFileSync(path, 'utf8')

/** With those of types, and those loaded late. */
function importsOf(path: string) {
  return ts.preProcessFile(textOf(path)).importedFiles.flatMap(({ fileName }) => {
    const base = posix.join(posix.dirname(path), fileName)
    return ['.ts', '.tsx', '/index.ts']
      .map((end) => base + end)
      .filter((one) => fileName.startsWith('.') && existsSync(one))
  })
}

function circlesIn(edges: Map<string, string[]>) {
  const circles: string[][] = []
  const done = new Set<string>()
  function visit(node: string, trail: string[]) {
    if (trail.includes(node)) circles.push([...trail.slice(trail.indexOf(node)), node])
    else if (!done.has(node)) {
      for (const next of edges.get(node) ?? []) visit(next, [...trail, node])
      done.add(node)
    }
  }
  for (const node of edges.keys()) visit(node, [])
  return circles
}

const imports = new Map(files.filter((path) => /\.tsx?$/.test(path)).map((path) => [path, importsOf(path)]))
const procedureOf = (path: string) => /^src\/procedures\/([^/]+)\//.exec(path)?.[1]

it('has no circle of imports', () => {
  expect(
    circlesIn(
      new Map([
        ['a', ['b']],
        ['b', ['a']],
      ]),
    ),
  ).toEqual([['a', 'b', 'a']])
  expect(imports.get('src/main.tsx')).toContain('src/app/App.tsx')
  expect(circlesIn(imports)).toEqual([])
})

it('has no two procedures that each need the other', () => {
  const needs = new Map<string, string[]>()
  for (const [path, imported] of imports) {
    const own = procedureOf(path)
    if (own)
      needs.set(own, [
        ...(needs.get(own) ?? []),
        ...imported.flatMap((one) => procedureOf(one) ?? []).filter((one) => one !== own),
      ])
  }
  expect(needs.get('push-back')).toContain('track')
  expect(circlesIn(needs)).toEqual([])
})

it('names push-back in at most ten files outside its folder, and in none of the kernel or the shell', () => {
  const naming = files.filter(
    (path) =>
      procedureOf(path) !== 'push-back' &&
      !path.startsWith('src/languages/') &&
      /push[- ]?back/i.test(textOf(path)),
  )
  expect(naming.length, naming.join()).toBeLessThanOrEqual(10)
  expect(naming.filter((path) => /^src\/(kernel|app)\//.test(path))).toEqual([])
})

it('lets nothing be typed that could not be stored', () => {
  const typed = { ...LIMITS, staff: LIMITS.staffWithReliefs }
  for (const [key, most] of Object.entries(STORED))
    expect(typed[key as keyof typeof STORED], key).toBeLessThanOrEqual(most)
})

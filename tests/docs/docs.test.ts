import '../../src/procedures'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, it } from 'vitest'
import type { AnyStateMachine } from 'xstate'
import { PARTS } from '../../src/messages/catalogue'
import { PACKS } from '../../src/procedures'
import { communicationMachine } from '../../src/procedures/communication/machine'
import { dutyMachine } from '../../src/procedures/duty/machine'
import { visitorMachine } from '../../src/procedures/operating-in-charge/machine'
import { pilotMachine } from '../../src/procedures/pilots/machine'
import { pushBackMachine } from '../../src/procedures/push-back/machine'
import { signalMachine } from '../../src/procedures/signals/machine'
import { trackMachine } from '../../src/procedures/track/machine'
import { tripMachine } from '../../src/procedures/trip/machine'
import { cite } from '../../src/rulebook/cite'
import { expectPage, table } from './page'

const en = Object.fromEntries(PARTS.flatMap((part) => Object.entries(part)))

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.tsx?$/.test(path))
  .sort()
  .map((path) => ({
    path: `src/${path.replaceAll('\\', '/')}`,
    text: readFileSync(join('src', path), 'utf8'),
  }))

const clauses = PACKS.flatMap((pack) => Object.entries(pack.clauses))

const journeys = readdirSync('tests/e2e')
  .filter((name) => name.endsWith('.spec.ts'))
  .sort()
  .map((name) => ({ path: `tests/e2e/${name}`, text: readFileSync(`tests/e2e/${name}`, 'utf8') }))

/** A test names the clauses that it covers in brackets, at the start of its title. */
const tests = [...sources, ...journeys].flatMap(({ path, text }) => {
  let subject = ''
  return [...text.matchAll(/^\s*(describe|it|test)\('(?:\[(.+?)\] )?(.+?)', /gm)].flatMap(
    ([, kind, ids, title = '']) => {
      if (kind === 'describe') subject = title.charAt(0).toUpperCase() + title.slice(1)
      return ids
        ? [
            {
              ids: ids.split(' '),
              behaviour: `${subject}: ${title}.`,
              link: `[${basename(path)}](../${path})`,
            },
          ]
        : []
    },
  )
})

it('has a test for every clause in rules/, and no test for a clause that is not there', () => {
  expect([...new Set(tests.flatMap(({ ids }) => ids))].sort()).toEqual(clauses.map(([id]) => id).sort())
})

it('lists each clause, Reading and Precaution in the docs with its behaviour and test', async () => {
  const covering = (id: string) => tests.filter(({ ids }) => ids.includes(id))
  const links = (id: string) => [...new Set(covering(id).map(({ link }) => link))].join(', ')
  const ours = (kind: string) =>
    table(
      [kind, 'What it says', 'Test'],
      clauses.filter(([id]) => id.startsWith(kind)).map(([id, text]) => [cite(id), text, links(id)]),
    )
  const theirs = PACKS.filter(({ railway }) => railway).flatMap((pack) => Object.keys(pack.clauses))
  await expectPage('docs/rules.md', {
    clauses: table(
      ['Clause', 'Behaviour', 'Test'],
      theirs.map((id) => [
        cite(id),
        covering(id)
          .map(({ behaviour }) => behaviour)
          .join(' '),
        links(id),
      ]),
    ),
    packs: table(
      ['Railway', 'Text', 'Amendment'],
      PACKS.flatMap(({ railway, source, amendment }) =>
        railway ? [[railway, source, amendment ?? 'Not known']] : [],
      ),
    ),
    readings: ours('Reading'),
    precautions: ours('Precaution'),
  })
})

function describeMachine({ root }: AnyStateMachine) {
  const arrows = new Map<string, string[]>()
  const commands: string[][] = []
  for (const [name, state] of Object.entries(root.states)) {
    const transitions = [...[...state.transitions.values()].flat(), ...(state.always ?? [])]
    for (const { target = [], eventType } of transitions)
      for (const { key } of target)
        arrows.set(`${name} --> ${key}`, [...(arrows.get(`${name} --> ${key}`) ?? []), String(eventType)])
    const taken = transitions.filter(({ target }) => !target).map(({ eventType }) => `\`${eventType}\``)
    if (taken.length > 0) commands.push([`\`${name}\``, taken.join(', ')])
  }
  const lines = [...arrows].map(
    ([arrow, events]) => `  ${arrow}${events.join('') && `: ${events.join(', ')}`}`,
  )
  const diagram = [
    '```mermaid',
    'stateDiagram-v2',
    `  [*] --> ${root.initial.target[0]?.key ?? ''}`,
    ...lines,
    '```',
  ]
  return `${diagram.join('\n')}\n\n${table(['State', 'Commands it takes'], commands)}`
}

it('draws the state diagrams from the machines', async () => {
  await expectPage('docs/machines.md', {
    pilot: describeMachine(pilotMachine.logic),
    duty: describeMachine(dutyMachine.logic),
    communication: describeMachine(communicationMachine.logic),
    'push-back': describeMachine(pushBackMachine.logic),
    signal: describeMachine(signalMachine.logic),
    track: describeMachine(trackMachine.logic),
    trip: describeMachine(tripMachine.logic),
    visitor: describeMachine(visitorMachine.logic),
  })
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

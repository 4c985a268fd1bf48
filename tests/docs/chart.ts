import type { AnyStateMachine } from 'xstate'
import { grouped, inWords } from './words'

/** A move between states. One with no entry is made at once. */
export interface Arrow {
  from: string
  to: string
  entry: string
  /** Such as "if moving" or "otherwise". */
  when: string
}

/** A machine as plain data. */
export interface Chart {
  initial: string
  states: { name: string; takes: string[] }[]
  arrows: Arrow[]
}

export function chartOf({ root }: AnyStateMachine): Chart {
  const states = Object.entries(root.states)
  return {
    initial: root.initial.target[0]?.key ?? '',
    // A command is the only event that leads nowhere.
    states: states.map(([name, { transitions }]) => ({
      name,
      takes: [...transitions].filter(([, [first]]) => first && !first.target).map(([type]) => type),
    })),
    arrows: states.flatMap(([from, { transitions, always = [] }]) =>
      [...transitions, ['', always] as const].flatMap(([entry, choices]) =>
        choices.flatMap(({ target = [], guard }, index) => {
          const when = typeof guard === 'string' ? `if ${inWords(guard)}` : index > 0 ? 'otherwise' : ''
          return target.map(({ key: to }) => ({ from, to, entry, when }))
        }),
      ),
    ),
  }
}

export function diagramOf({ initial, states, arrows }: Chart) {
  const labelled = arrows.map(
    ({ from, to, entry, when }) =>
      [`${from} --> ${to}`, [inWords(entry), when && `[${when}]`].filter(Boolean).join(' ')] as const,
  )
  return [
    '```mermaid',
    'stateDiagram-v2',
    ...states.flatMap(({ name }) => (inWords(name) === name ? [] : `  state "${inWords(name)}" as ${name}`)),
    `  [*] --> ${initial}`,
    ...grouped(labelled).map(([arrow, labels]) => `  ${arrow}${labels.join('') && `: ${labels.join(', ')}`}`),
    '```',
  ].join('\n')
}

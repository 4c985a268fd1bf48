// Which messages an in-charge's device can show, worked out from the source.
import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import type { HelpTopic } from '../../src/kernel/help'
import { helpOn } from '../../src/procedures'
import { EMPTY_SETUP } from '../../src/station/setup'
import { filesIn } from './files'

/** The procedures whose commands a device takes. */
const AT_A_SIDING = ['device', 'trip', 'operating-in-charge', 'put-right', 'private-numbers', 'records']

const ROOTS = [
  'src/app/App.tsx',
  'src/app/DeviceApp.tsx',
  // The list of procedures is not followed, and it is what leads to these.
  'src/kernel/kernel.ts',
  'src/procedures/pilots/papers/kinds.ts',
  // An inquiry pack has the set-up, which names each procedure that follows a pack.
  'src/procedures/setup/screens/SetupInForce.tsx',
  ...filesIn('src/procedures', /\/pack\.ts$/),
  ...AT_A_SIDING.flatMap((name) => [
    `src/procedures/${name}/index.ts`,
    `src/procedures/${name}/screens/routes.tsx`,
  ]),
]

/** The lists that lead to every procedure, the messages themselves, and the parts of the shell that only a station opens. */
const NOT_FOLLOWED = [
  /^src\/procedures\/(index|screens)\.ts/,
  /\/messages\/(en|on-board)/,
  /^src\/app\/(Routes|ReadOnlyApp|Shell|board\/|division\/|start\/(Restore|ChooseBackup))/,
  /^src\/practice\//,
]

const textOf = (path: string) => readFileSync(path, 'utf8')

/** From a `public.ts`, only the files behind the names that are imported. */
function importsOf(path: string, only?: string[]): string[] {
  const statements = textOf(path).matchAll(
    /(?:^(?:import|export) (?!type )([^'()=]*)from |import\()'(\.[^']*)'/gm,
  )
  return [...statements].flatMap(([, named = '', relative = '']) => {
    const names: string[] = named.match(/\w+/g) ?? []
    const base = posix.join(posix.dirname(path), relative)
    const file = ['.ts', '.tsx', '/index.ts'].map((end) => base + end).find((one) => existsSync(one))
    if (!file || (only && !names.some((name) => only.includes(name)))) return []
    return file.endsWith('/public.ts')
      ? importsOf(
          file,
          names.filter((name) => name !== 'type'),
        )
      : file
  })
}

function deviceFiles(): string[] {
  const reached = new Set(ROOTS)
  for (const path of reached)
    for (const next of importsOf(path)) if (!NOT_FOLLOWED.some((one) => one.test(next))) reached.add(next)
  return [...reached]
}

/** The help of its procedures and of the topics that its files name. `helpOn` follows a topic to its sibling. */
function helpIn(code: string): string[] {
  const own = AT_A_SIDING.flatMap((name) => [
    ...textOf(`src/procedures/${name}/help.ts`).matchAll(/^ {2}(\w+):/gm),
  ])
  const named = code.matchAll(/(?:\bhelp|<Help\s+on)="(\w+)"/g)
  return [...own, ...named].map(([, topic]) => helpOn(topic as HelpTopic, EMPTY_SETUP).text.key)
}

/** Those that its files name, whole or by the start of a family, other than for English. */
export function deviceMessages(keys: string[]): string[] {
  const code = deviceFiles()
    .map(textOf)
    .join()
    .replace(/\benglish\(\s*['`][^'`]*['`]/g, '')
  const families = [...code.matchAll(/`([\w.]+\.)\$\{/g)]
    .map(([, start = '']) => start)
    .filter((start) => start !== 'field.' && start !== 'help.')
  const help = new Set(helpIn(code))
  // The set-up is put into words by the names of its own properties.
  const properties = textOf('src/procedures/setup/differences.ts').match(/\w+/g) ?? []
  const fields = new Set(properties.map((name) => `field.${name}`))
  return keys.filter(
    (key) =>
      code.includes(`'${key}'`) ||
      fields.has(key) ||
      help.has(key) ||
      key.startsWith('help.dialog.') ||
      families.some((start) => key.startsWith(start)) ||
      (key.startsWith('field.') && new RegExp(`['"\`]${key.slice('field.'.length)}['"\`#]`).test(code)),
  )
}

// An ESLint rule: a file imports only from its own layer and those before it, and a procedure only by its public file.
import { dirname, relative, resolve } from 'node:path'

const LAYERS = [
  ['the station and its messages', /^(station|messages|languages)\//],
  ['rule packs and codes', /^(rulebook|exchange)\//],
  ['the kernel', /^kernel\//],
  [
    "a procedure's rules",
    /^procedures\/(?!screens$|index$)[^/]+(\/(?!screens|papers\/[A-Z]|papers\/.*\.css).*)?$/,
  ],
  ['the list of procedures', /^procedures(\/index)?$/],
  ["the journal's format", /^journal\/format\//],
  ["the division's server", /^division\//],
  ['the command line', /^cli\//],
  ['the stored journal', /^journal\/dexie\//],
  ['the desk', /^(desk|practice)\//],
  ['controls and page furniture', /^(ui|print)\//],
  ["the shell's shared parts", /^app\/shared\//],
  ["a procedure's screens", /^procedures\/[^/]+\/./],
  ['the list of screens', /^procedures\/screens$/],
  ['the shell', /./],
]

const LISTS = /^procedures(\/index|\/screens)?$/
const SERVER = /^(division|cli)\//
const NAMES_NO_PROCEDURE = /^(kernel|app|ui|print|desk|cli)\//

const layerOf = (path) => LAYERS.findIndex(([, pattern]) => pattern.test(path))
const procedureOf = (path) => (LISTS.test(path) ? undefined : /^procedures\/([^/]+)/.exec(path)?.[1])

/** Both are paths within `src`, without `.ts` or `.tsx`. */
function faultOfImport(from, to) {
  if (to.startsWith('..')) return null
  const [ours, theirs] = [layerOf(from), layerOf(to)]
  if (theirs > ours) return `Nothing in ${LAYERS[ours][0]} may import ${LAYERS[theirs][0]}.`
  if (SERVER.test(to) && !SERVER.test(from)) return 'The app never imports the server.'
  const procedure = procedureOf(to)
  if (!procedure || procedure === procedureOf(from) || LISTS.test(from)) return null
  if (NAMES_NO_PROCEDURE.test(from)) return `Ask the lists, and do not name ${procedure}.`
  return to.endsWith('/public') ? null : `Import ${procedure} by its public file.`
}

const inSource = (path) =>
  relative('src', path)
    .replaceAll('\\', '/')
    .replace(/\.tsx?$/, '')

export const importDirection = {
  create(context) {
    const { filename } = context
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return
      const message = faultOfImport(inSource(filename), inSource(resolve(dirname(filename), source.value)))
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}

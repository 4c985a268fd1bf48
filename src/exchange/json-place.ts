// Where in a JSON text something is, for messages that name a line.

type Path = readonly PropertyKey[]

const TOKEN = /\s*("(?:[^"\\\n]|\\.)*"|[{}[\],:]|[^\s"{}[\],:]+|")/y

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split(/\r\n|\n|\r/).length

/** Where parsing stopped. Browsers give a position, a line or neither. */
export function lineOfFault(text: string, error: unknown): number {
  const [, line] = /line (\d+)/.exec(String(error)) ?? []
  const [, position] = /position (\d+)/.exec(String(error)) ?? []
  const [, excerpt = ''] = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(String(error)) ?? []
  if (line) return Number(line)
  const near = excerpt === '' ? -1 : text.indexOf(excerpt)
  // An excerpt has ten characters on each side of the fault.
  return lineAt(
    text,
    position ? Number(position) : near < 0 ? text.trimEnd().length : near === 0 ? 0 : near + 10,
  )
}

/** The line of the value at a path in valid JSON, or of the nearest thing that should hold it. */
export function lineOfPath(text: string, wanted: Path): number {
  const path: PropertyKey[] = []
  let [best, depth, previous] = [0, 0, '']
  TOKEN.lastIndex = 0
  for (let token = TOKEN.exec(text)?.[1]; token; previous = token, token = TOKEN.exec(text)?.[1]) {
    const last = path.at(-1)
    if (token === '}' || token === ']') path.pop()
    else if (token === ':') path[path.length - 1] = String(JSON.parse(previous))
    else if (token === ',') path[path.length - 1] = typeof last === 'number' ? last + 1 : ''
    else {
      if (path.length > depth && path.every((step, index) => step === wanted[index]))
        [best, depth] = [TOKEN.lastIndex, path.length]
      if (token === '{' || token === '[') path.push(token === '[' ? 0 : '')
    }
  }
  return lineAt(text, best)
}

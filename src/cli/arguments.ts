import { parseArgs, type ParseArgsConfig } from 'node:util'
import { stop } from './stop'

type Options = NonNullable<ParseArgsConfig['options']>

export function argumentsIn<Known extends Options>(
  args: string[],
  options: Known,
  usage: string,
): ReturnType<typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    const option = /'(-[^' ]+)/.exec(String(error))?.[1] ?? ''
    const known = option.slice(2) in options
    return stop(`${known ? `${option} needs a value.` : `Unknown argument "${option}".`}\n\n${usage}`)
  }
}

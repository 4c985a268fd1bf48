import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'

export function table(heads: string[], rows: (string | number)[][]) {
  return [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}

/** Prettier would pad every row to the longest, and one new word would then change them all. */
export const wideTable = (heads: string[], rows: string[][]) =>
  `<!-- prettier-ignore -->\n${table(heads, rows)}`

/** Within one cell. */
export const lines = (parts: string[]) => parts.join('<br>')

/** The page as it should read, with these as its generated parts. */
export async function pageWith(path: string, parts: Record<string, string>) {
  let page = readFileSync(path, 'utf8')
  for (const [name, text] of Object.entries(parts)) {
    const part = new RegExp(`(<!-- generated: ${name} -->)[^]*?(<!-- end -->)`)
    if (!part.test(page)) throw new Error(`${path} has no place for ${name}`)
    page = page.replace(part, (_, start: string, end: string) => `${start}\n\n${text}\n\n${end}`)
  }
  return format(page, { ...(await resolveConfig(path)), filepath: path })
}

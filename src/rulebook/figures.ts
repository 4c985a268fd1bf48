export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Fills each blank that names one of the pack's own numbers, so that a figure is written once: `{train.overKmph}`. */
export function withFigures(pack: unknown): unknown {
  const figure = (blank: string, path: string): string => {
    const found = path.split('.').reduce((part, key) => (isRecord(part) ? part[key] : undefined), pack)
    return typeof found === 'number' ? String(found) : blank
  }
  return JSON.parse(JSON.stringify(pack), (_, value: unknown) =>
    typeof value === 'string' ? value.replace(/\{([\w.]+)\}/g, figure) : value,
  )
}

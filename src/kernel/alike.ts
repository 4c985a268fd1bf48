const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Whether two pieces of plain data say the same, in any order of keys. */
export function alike(one: unknown, other: unknown): boolean {
  if (one === other) return true
  if (!isObject(one) || !isObject(other)) return false
  return (
    Object.keys(one).every((key) => alike(one[key], other[key])) &&
    Object.keys(other).every((key) => key in one || other[key] === undefined)
  )
}

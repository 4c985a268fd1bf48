const AS_WRITTEN: Record<string, string> = {
  pn: 'PN',
  pns: 'PNs',
  sm: 'SM',
  sms: 'SM’s',
  pin: 'PIN',
  swr: 'SWR',
}

/** `rearSmsPn` is "rear SM’s PN". */
export const inWords = (name: string) =>
  name
    .split(/(?=[A-Z])|-/)
    .map((word) => AS_WRITTEN[word.toLowerCase()] ?? word.toLowerCase())
    .join(' ')
    .replace(/\b(in charge|push back|take off)\b/g, (pair) => pair.replace(' ', '-'))

export const listed = (names: string[]) => names.map(inWords).join(', ')

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

/** In the order in which each key first comes. */
export function grouped<Item>(pairs: (readonly [key: string, item: Item])[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const [key, item] of pairs) groups.set(key, [...(groups.get(key) ?? []), item])
  return [...groups]
}

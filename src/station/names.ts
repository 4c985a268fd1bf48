const lettersOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '')

/** Whether two people's names would pass for one: case, dots and spaces tell nobody apart. */
export const isSameName = (one: string, other: string): boolean =>
  (lettersOf(one) || one) === (lettersOf(other) || other)

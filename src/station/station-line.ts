import { isSameName } from './names'

const bare = (line: string): string =>
  line.replace(/\b(line|road|no)(?![a-z])|^l(?=[ -]?\d)/gi, '').trim() || line

/** A station's lines may be typed, so "Line No. 3", "line3" and "3" are one. */
export const isSameStationLine = (one: string, other: string): boolean => isSameName(bare(one), bare(other))

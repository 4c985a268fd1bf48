import type { DiaryLine } from '../../../kernel/books/diary-line'
import { say } from '../../../ui/words'

/** The entries that a form is about, as they now read. */
export const leadOf = (lines: readonly DiaryLine[]): string =>
  lines.flatMap(({ text, note }) => [say(text), note ?? []].flat()).join(' ')

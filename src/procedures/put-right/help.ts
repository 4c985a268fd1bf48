import type { HelpOn } from '../../kernel/help'
import type { CorrectValue } from './correct'
import type { StrikeEntry } from './strike'

export const HELP: HelpOn<(StrikeEntry | CorrectValue)['type']> = {
  strikeEntry: [
    'Strikes out a report that never happened, or was another pilot’s. It stays legible, and the position is as if it had not been entered. Read what will change before you confirm.',
    'Precaution.7',
  ],
  correctValue: [
    'Corrects one wrong value wherever it shows, and leaves the old one legible. A paper already in someone’s hands does not change.',
    'Precaution.7',
    'Precaution.9',
  ],
}

import { addToCatalogue } from '../messages/catalogue'
import { LATER_PARTS } from '../messages/later'

// The procedures' messages without their rules, so that a card on the board need not wait for those.
addToCatalogue(
  Object.values(
    import.meta.glob<Record<string, string>>('../procedures/*/messages/en.ts', { eager: true, import: 'en' }),
  ),
)
addToCatalogue(LATER_PARTS)

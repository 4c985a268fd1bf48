import { addToCatalogue } from '../messages/catalogue'
import { division } from '../messages/en/division'

// The procedures' messages without their rules, so that a card on the board need not wait for those.
addToCatalogue(
  Object.values(
    import.meta.glob<Record<string, string>>('../procedures/*/messages/en.ts', { eager: true, import: 'en' }),
  ),
)
addToCatalogue([division])

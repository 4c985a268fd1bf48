import { addToCatalogue } from '../messages/catalogue'

// The procedures' messages without their rules, so that a card on the board need not wait for those.
addToCatalogue(
  Object.values(
    import.meta.glob<Record<string, string>>('../procedures/*/messages/en.ts', { eager: true, import: 'en' }),
  ),
)

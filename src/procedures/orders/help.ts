import type { HelpOn } from '../../kernel/help'
import type { OrderCommand } from './commands'

export const HELP: HelpOn<OrderCommand['type']> = {
  openOrder: [
    'Keeps an order, or a note for the reliever, from being forgotten. It stays on the board and in each declaration until it is closed.',
    'Reading.31',
  ],
  closeOrder: [
    'Takes an order or note off the board once it is dealt with. It stays in the book.',
    'Reading.31',
  ],
}

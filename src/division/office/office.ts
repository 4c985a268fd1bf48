import type { Division } from '../division'
import type { Passwords } from './accounts/passwords'

export interface Office extends Division {
  passwords: Passwords
}

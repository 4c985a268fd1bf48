import type { SecuringSaid } from '../../exchange/payloads'
import { phrase, type Phrase } from '../../messages/phrase'

export const securingText = ({ place, what, answer, by }: Omit<SecuringSaid, 'at'>): Phrase =>
  phrase(`securing.said.${answer}`, { vehicles: phrase(`securing.at.${what}`, { place }), name: by })

import { afterEach, expect, it } from 'vitest'
import { speak } from './language'
import { fromPack, say } from './phrase'

afterEach(() => speak(null))

it('translates a pack’s sentence that was stored with its figures', () => {
  const rules = new Map([
    ['At least {least.wedges} wedges on 2 ends', '2 छोरों पर कम से कम {least.wedges} गुटके'],
  ])
  speak({ messages: new Map(), rules })
  expect(say(fromPack('At least 4 wedges on 2 ends'))).toBe('2 छोरों पर कम से कम 4 गुटके')
  expect(say(fromPack('At least 4 wedges on 3 ends'))).toBe('At least 4 wedges on 3 ends')
})

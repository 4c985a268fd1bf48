import { expect, it } from 'vitest'
import { SHARED_FIELDS } from '../../app/shared/kept-fields'
import { keptOf } from './draft'

const typed = {
  train: 'BOXN',
  'km#2': '4/2',
  'list:cautions': '2',
  routeSet: 'yes',
  pn: '47',
  pin: '2468',
  newPin: '1357',
  password: 'x',
}
const lists = [SHARED_FIELDS, { keptUntilLeft: ['routeSet'] } as const]

it('saves only the fields that are listed, so no PIN and nothing new', () => {
  expect(keptOf(typed, lists, true)).toEqual({
    train: 'BOXN',
    'km#2': '4/2',
    'list:cautions': '2',
    routeSet: 'yes',
    pn: '47',
  })
})

it('forgets a safety answer and a PN once the form is left', () => {
  expect(keptOf(typed, lists, false)).toEqual({ train: 'BOXN', 'km#2': '4/2', 'list:cautions': '2' })
})

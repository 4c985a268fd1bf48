import { expect, it } from 'vitest'
import { correct, strike } from '../../../tests/support/commands'
import { closeOrder, order } from '../../../tests/support/desk-books'
import { MORNING, section, TestStation } from '../../../tests/support/station'
import { matterText } from '../../kernel/books/declaration'
import { everyone } from '..'

const declared = ({ position }: TestStation) => everyone.openMatters(position).map((one) => matterText(one))

it('[Reading.31] declares an order until it is closed, and again if the closing is struck out', () => {
  const station = new TestStation([section('coal')])
  const { number } = station.must(order({ pn: '41' }))
  station.must(correct(number, 'note', 'Hold the loads'))
  const said = ['Order 17 from Control, open since 21.12.2026 06:04: “Hold the loads” PN 41.']
  expect(declared(station)).toEqual(said)
  expect(station.books.ledger).toMatchObject([{ kind: 'received', pn: '41' }])
  const closed = station.must(closeOrder(number))
  expect(declared(station)).toEqual([])
  station.refuses(closeOrder(number))
  station.must(strike(closed.number))
  expect(declared(station)).toEqual(said)
})

it('refuses an order without its giver or its words, a repeated PN, and a closing before the order', () => {
  const station = new TestStation([section('coal')])
  const { number } = station.must(order({ pn: '41' }))
  const wrong = [
    order({ from: '' }),
    order({ text: '' }),
    order({ pn: '41' }),
    { ...closeOrder(number), happenedAt: MORNING },
  ]
  expect(wrong.map((one) => station.give(one).refusals[0]?.field)).toEqual([
    'orderFrom',
    'orderText',
    'theirPn',
    'time',
  ])
})

it('[Precaution.25] keeps at most fifty open', () => {
  const station = new TestStation([section('coal')])
  for (let count = 0; count < 50; count++) station.must(order())
  expect(station.refuses(order())).toEqual(['Precaution.25'])
})

it('takes no new order once the book is switched off, and still closes one that is open', () => {
  const station = new TestStation([section('coal')])
  const { number } = station.must(order())
  station.must({ type: 'changeSetup', setup: { ...station.position.setup, booksOff: ['orders'] } })
  station.refuses(order())
  expect(declared(station)).toHaveLength(1)
  station.must(closeOrder(number))
})

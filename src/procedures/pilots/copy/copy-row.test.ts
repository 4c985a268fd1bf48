import { describe, expect, it } from 'vitest'
import { arrive, copy, depart, fail, permit, restore, send, stray } from '../../../../tests/support/commands'
import { refusedFor, spoilEach } from '../../../../tests/support/spoil'
import { MORNING } from '../../../../tests/support/station'
import { Yard } from '../../../../tests/support/yard'
import { addressOf } from '../../../kernel/books/rows'
import { LIMITS } from '../../../station/limits'
import { STATION } from '../../../station/lines'
import { MINUTE_MS, timeOf } from '../../../station/time'
import { filedSchema } from '../books/filed'
import { tripsFrom } from '../books/trips'
import { conflictAt } from '../holds'
import { nextSteps } from '../next-steps'

/** A time on the tests' date, such as 930. */
const at = (time: number) => MORNING + (Math.floor(time / 100) * 60 + (time % 100) - 360) * MINUTE_MS

class PaperYard extends Yard {
  /** The next command is given at this time. */
  waitUntil(time: number) {
    this.now = at(time) - MINUTE_MS
    return this
  }

  /** With the section's rows, as the screen reads them. */
  row(
    train: string,
    sectionId: string,
    way: Parameters<typeof copy>[2],
    [left, arrived]: [number, number?],
    changes: Parameters<typeof copy>[4] = {},
  ) {
    const register = this.books.rows.filter(({ id }) => addressOf(id).sectionId === sectionId)
    return copy(train, sectionId, way, [at(left), arrived ? at(arrived) : null], { register, ...changes })
  }

  copy(...row: Parameters<PaperYard['row']>) {
    return this.must(this.row(...row))
  }

  get alarms() {
    return this.position.setup.sections.filter(({ id }) => conflictAt(this.position, id).length > 0)
  }

  get trips() {
    const steps = this.books.diary.flatMap((line) => filedSchema.parse(line).trips)
    return tripsFrom(steps).map(({ leftAt, homeAt }) => [timeOf(leftAt), homeAt && timeOf(homeAt)])
  }
}

describe('a row copied from paper', () => {
  it('[Reading.14] is a whole One Pilot Only trip, and raises no alarm about the pilot that is out now', () => {
    const yard = new PaperYard().waitUntil(1200)
    yard.start('P1', 'cement')
    const { pilots, pns } = yard.position
    yard.copy('P2', 'cement', 'andBack', [900, 1030], { pnGiven: '41', pnReceived: '9' })
    yard.copy('P1', 'cement', 'andBack', [1030, 1155])
    expect([yard.position.pilots, yard.position.pns, yard.alarms]).toEqual([pilots, pns, []])
    expect(yard.register).toMatchObject([
      { arrivedAt: '' },
      { pnGiven: '41', leftAt: '09:00', arrivedAt: '10:30', pnReceived: '9', irregular: false, red: false },
      { leftAt: '10:30', arrivedAt: '11:55' },
    ])
    expect(yard.register.map(({ remarks }) => remarks).join()).not.toContain('ALARM')
    expect(yard.register[1]?.remarks.match(/Entered late/g)).toHaveLength(1)
    expect(yard.books.ledger.slice(1, 3).map((line) => timeOf(line.at))).toEqual(['09:00', '10:30'])
  })

  it('may be copied a table at a time, through a stop board that a pilot holds now', () => {
    const yard = new PaperYard().waitUntil(1200)
    yard.start('P1', 'j')
    const gone = { stillThere: false }
    for (const row of [
      () => yard.copy('P2', 'j', 'out', [900, 910], gone),
      () => yard.copy('P2', 'j', 'in', [1100, 1110]),
      () => yard.copy('P2', 'north', 'out', [912, 930], gone),
      () => yard.copy('P2', 'north', 'in', [1040, 1058], gone),
    ]) {
      row()
      expect([yard.held, yard.position.pilots.length]).toEqual([{ j: ['P1'] }, 1])
    }
    expect(yard.register.map(({ remarks }) => remarks).join()).not.toContain('ALARM')
    expect(yard.position.sections.north?.lastMove).toMatchObject({ to: 'j', at: at(1058) })
    expect(yard.trips).toEqual([
      ['12:01', null],
      ['09:00', '11:10'],
    ])
  })

  it('puts on the board a pilot that is still out, and a later row brings it home', () => {
    const yard = new PaperYard().waitUntil(1200)
    yard.copy('P1', 'coal', 'out', [900, 920], { stillThere: true })
    expect(yard.position.pilots).toMatchObject([{ at: 'coal', phase: 'standing', since: at(920) }])
    yard.copy('P1', 'coal', 'in', [1150])
    expect(yard.held).toEqual({ coal: ['P1'] })
    yard.copy('P1', 'coal', 'in', [1150, 1201])
    expect([yard.position.pilots, yard.register.length, yard.trips]).toEqual([[], 2, [['09:00', '12:01']]])
  })

  it('completes a row that was begun on the tablet', () => {
    const yard = new PaperYard().waitUntil(800)
    yard.start('P1', 'cement')
    yard.must(send('P2', 'coal'))
    yard.waitUntil(1200)
    spoilEach(yard, yard.row('P1', 'cement', 'andBack', [801, 900]), [
      [{ happenedAt: at(830) }, 'copy.leftOtherwise'],
      [{ arrivedAt: null, pnReceived: '' }, 'copy.nothingToAdd'],
    ])
    spoilEach(yard, yard.row('P2', 'coal', 'out', [810, 830]), [
      [{ happenedAt: at(700) }, 'refusal.timeTooEarly'],
      [{ way: 'in' }, 'copy.doesNotFollow'],
    ])
    expect(yard.register).toMatchObject([
      { leftAt: '08:01', arrivedAt: '09:00' },
      { leftAt: '08:10', arrivedAt: '08:30' },
    ])
    expect([yard.held, yard.books.ledger.map(({ kind }) => kind)]).toEqual([
      {},
      ['given', 'given', 'received', 'received'],
    ])
  })

  it('takes a pilot that the board has in a siding out through the stop board with no alarm', () => {
    const yard = new PaperYard()
    yard.place('P1', 'j', 'north')
    yard.waitUntil(1200).start('P2', 'j')
    refusedFor(yard, yard.row('P1', 'j', 'in', [920, 930]), 'copy.doesNotFollow')
    yard.copy('P1', 'north', 'in', [900, 918], { stillThere: false })
    expect(yard.alarms).toEqual([])
    yard.copy('P1', 'j', 'in', [920, 930])
    expect([yard.held, yard.trips[0]?.[1]]).toEqual([{ j: ['P2'] }, '09:30'])
  })

  it('[Reading.14] is in red by when it left, whenever it is entered', () => {
    const yard = new PaperYard().waitUntil(800)
    yard.must(fail('coal'))
    yard.waitUntil(1000).must(restore('coal'))
    yard.waitUntil(1200).must(fail('coal'))
    yard.copy('P1', 'coal', 'in', [730, 750])
    yard.copy('P2', 'coal', 'andBack', [830, 930])
    yard.copy('P3', 'coal', 'in', [1000, 1020])
    yard.copy('P4', 'cement', 'andBack', [830, 930])
    yard.copy('P5', 'cement', 'andBack', [1030, 1130], { inRed: true })
    expect(yard.register.map(({ red }) => red)).toEqual([false, true, false, false, true])
    expect(yard.books.ledger.slice(2, 4).map(({ red }) => red)).toEqual([true, true])
  })

  it('[Reading.14] that overlaps another is asked about, and then irregular, with a remark on both', () => {
    const yard = new PaperYard().waitUntil(1200)
    yard.copy('P1', 'coal', 'in', [900, 920])
    spoilEach(yard, yard.row('P2', 'coal', 'in', [910, 930], { shared: true }), [
      [{ shared: false }, 'shared'],
    ])
    expect(yard.register).toMatchObject([
      { irregular: false, remarks: expect.stringMatching(/same time as P2 \d+, row 2/) as string },
      { irregular: true, remarks: expect.stringMatching(/same time as P1 \d+, row 1/) as string },
    ])
    expect([yard.books.diary.at(-2)?.irregular, yard.alarms]).toEqual([true, []])
    refusedFor(yard, yard.row('P1', 'coal', 'in', [900, 920], { shared: true }), 'copy.twice')
  })

  it('raises the alarm if its pilot is still where another is', () => {
    const yard = new PaperYard().waitUntil(1200)
    yard.start('P1', 'cement')
    yard.start('P3', 'j')
    yard.copy('P2', 'cement', 'andBack', [900], { shared: true })
    yard.copy('P4', 'j', 'out', [900, 910], { stillThere: true })
    expect(yard.alarms.map(({ id }) => id)).toEqual(['cement', 'j'])
    expect(yard.register.map(({ remarks }) => remarks.match(/ALARM/g)?.length)).toEqual([1, 1, 1, 1])
  })

  it('needs each of its answers', () => {
    const yard = new PaperYard().waitUntil(1200)
    spoilEach(yard, yard.row('P1', 'coal', 'out', [900, 920], { stillThere: true }), [
      [{ sectionId: 'nowhere' }, 'section'],
      [{ sectionId: 'cement' }, 'way'],
      [{ register: null }, 'date'],
      [{ stillThere: null }, 'stillThere'],
      [{ arrivedAt: null }, 'copy.pnWithoutArrival'],
      [{ arrivedAt: at(850) }, 'refusal.arrivedBeforeLeaving'],
      [{ arrivedAt: at(1300) }, 'typed.future'],
    ])
  })

  it('is taken with a full board, if it adds no pilot', () => {
    const yard = new PaperYard().waitUntil(1200)
    for (let count = 0; count < LIMITS.pilots; count++)
      yard.must(copy(`F${count}`, 'coal', 'out', [at(700), at(710)], { stillThere: true }))
    const row = copy('P1', 'power', 'out', [at(900), at(920)], { stillThere: false })
    expect(yard.give({ ...row, stillThere: true }).clauses).toEqual(['Precaution.25'])
    yard.must(row)
  })
})

describe('the register', () => {
  it('does not give the arrival of a pilot brought out on a failure authority as its arrival in the siding', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    yard.must(fail('coal'))
    yard.must(permit(id, STATION))
    yard.must(arrive(id, STATION))
    const [out, home] = yard.register
    expect([out?.arrivedAt, home?.arrivedAt]).toEqual(['', timeOf(yard.now)])
    expect(out?.remarks).toMatch(/arrival at Coal Siding not reported. Closed by the arrival at Demopuram/)
    expect(home?.remarks).toContain('Time of leaving not reported')
  })

  it('has one remark of an alarm on the rows of both pilots, even of one that only stands at a stop board', () => {
    const yard = new Yard()
    yard.place('P1', 'j')
    yard.start('P3', 'coal')
    const { number } = yard.must(stray('P2', 'j'))
    yard.must(arrive(number, 'j'))
    expect(
      yard.register.map(({ remarks }) => remarks.match(/ALARM, .*?: P1 \d+, P2 \d+ both on/g)?.length),
    ).toEqual([1, undefined, 1])
  })
})

it('after a round trip further out, a pilot is bound for the station', () => {
  const yard = new Yard()
  const id = yard.must(send('P1', 'mine-1', { boundFor: 'mine-3' })).number
  yard.must(depart(id, 'mine-1'))
  yard.must(arrive(id, 'mine-1'))
  yard.move(id, 'mine-2')
  yard.must(permit(id, 'mine-3'))
  yard.must(arrive(id, 'mine-2'))
  expect(nextSteps(yard.position, yard.pilot(id))).toMatchObject([{ name: 'permitMove', place: 'mine-1' }])
})

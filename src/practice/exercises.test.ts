import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { arrive, cancel, correct, depart, permit, send, strike } from '../../tests/support/commands'
import { filesIn } from '../../tests/support/files'
import { enterRake, release } from '../../tests/support/rakes'
import { section } from '../../tests/support/station'
import { CEMENT, COAL, Yard } from '../../tests/support/yard'
import type { Command } from '../kernel/registry'
import { PARTS } from '../messages/catalogue'
import { exercises } from '../messages/en/exercises'
import { STATION } from '../station/lines'
import { canBegin, EXERCISES, RAKE, stepsDone, type ExerciseId } from './exercises'

function begin(id: ExerciseId) {
  const yard = new Yard([COAL, CEMENT, section('fertiliser')])
  const after = yard.entries.length
  const done = () => stepsDone(id, yard.entries.slice(after))
  /** Gives a command, and checks how many steps it puts behind. */
  function give(command: Command, steps = 1) {
    const before = done()
    const { number } = yard.must(command)
    expect(done() - before, command.type).toBe(steps)
    return number
  }
  function expectFinished() {
    expect(done()).toBe(EXERCISES[id].steps.length)
    expect(canBegin(yard.position, id)).toBe(true)
  }
  return { yard, give, expectFinished }
}

it('follows a slip as it is put right, and no other pilot’s', () => {
  const { yard, give, expectFinished } = begin('slip')
  const other = give(send('Other', 'coal'), 0)
  const pilot = give(send('Ours', 'cement'))
  expect(canBegin(yard.position, 'slip')).toBe(false)
  const otherLeft = give(depart(other, 'coal'), 0)
  const left = give(depart(pilot, 'cement'))
  give(strike(otherLeft), 0)
  give(strike(left))
  give(correct(other, 'engine', '31420'), 0)
  give(correct(pilot, 'engine', '70217'))
  give(cancel(other), 0)
  give(cancel(pilot))
  expectFinished()
})

it('follows a rake in and out, and no other rake', () => {
  const { yard, give, expectFinished } = begin('rake')
  const other = give(enterRake('KSN 14', { place: 'coal' }), 0)
  const rake = give(enterRake(RAKE))
  expect(canBegin(yard.position, 'rake')).toBe(false)
  const pilot = give(send(RAKE, 'fertiliser'))
  give(depart(pilot, 'fertiliser'))
  give(arrive(pilot, 'fertiliser'))
  give(release(other), 0)
  give(release(rake))
  give(permit(pilot, STATION, { load: RAKE }))
  give(depart(pilot, STATION))
  give(arrive(pilot, STATION))
  give({ type: 'seeRakeOff', rakeId: rake, destination: '' })
  expectFinished()
})

it('lets a step be passed over only where the screens do', () => {
  const { give, expectFinished } = begin('first-pilot')
  const pilot = give(send('Ours', 'cement'))
  give(depart(pilot, 'cement'))
  give(arrive(pilot, STATION), 2)
  expectFinished()
})

it('quotes only words that the screens have, in English and in Hindi', () => {
  const english = PARTS.filter((part) => part !== exercises).flatMap((part) => Object.entries(part))
  const hindi = Object.fromEntries(
    filesIn('src/languages/hi/messages', /\.json$/).flatMap((path) =>
      Object.entries(JSON.parse(readFileSync(path, 'utf8')) as Record<string, string>),
    ),
  )
  const quotesIn = (text = '') => [...text.matchAll(/“(.+?)”/g)].map(([, words = '']) => words)
  /** The message itself, or the message with a name in its one blank. */
  function reads(message = '', words: string) {
    const [start = '', end, more] = message.split(/\{\w+\}/)
    if (end === undefined) return start === words
    return more === undefined && (start + end).length > 4 && words.startsWith(start) && words.endsWith(end)
  }
  const steps = Object.entries(exercises).filter(([key]) => key.startsWith('coach.'))
  expect(steps.flatMap(([, text]) => quotesIn(text))).toContain('Strike it out')
  for (const [step, text] of steps)
    for (const words of quotesIn(text)) {
      const keys = english.filter(([, message]) => reads(message, words)).map(([key]) => key)
      expect(keys, `${step}: ${words}`).not.toEqual([])
      const translated = quotesIn(hindi[step]).some((quote) => keys.some((key) => reads(hindi[key], quote)))
      expect(translated, `${step}: ${words}, in Hindi`).toBe(true)
    }
})

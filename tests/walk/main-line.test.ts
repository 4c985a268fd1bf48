import { expect, it } from 'vitest'
import { previewMoment } from '../../src/kernel/rule'
import { decide } from '../../src/procedures'
import { pushBackMachine } from '../../src/procedures/push-back/machine'
import type { Request } from '../../src/procedures/push-back/request'
import { signalMachine } from '../../src/procedures/signals/machine'
import { trackMachine } from '../../src/procedures/track/machine'
import { table } from '../docs/markdown'
import { expectPage } from '../docs/page'
import { CITY, EAST, HILL, Junction, WEST } from '../support/junction'
import { ask } from '../support/main-line'
import { explore } from './explore'
import { pushBackModel, signalModel, trackModel } from './main-line'

it('gives no permission on the main line without its conditions, and leaves no state without a way out', async () => {
  const walks = [
    ['Push-back, double line with two gates', pushBackMachine, explore(pushBackModel(EAST))],
    ['Push-back, single line', pushBackMachine, explore(pushBackModel(WEST))],
    ['Signal put back', signalMachine, explore(signalModel())],
    ['Track, North Central, absolute block', trackMachine, explore(trackModel('ncr-track', EAST, false))],
    ['Track, North Central, IBS', trackMachine, explore(trackModel('ncr-track', HILL, true))],
    ['Track, North Central, automatic', trackMachine, explore(trackModel('ncr-track', CITY, true))],
    ['Track, South Central', trackMachine, explore(trackModel('scr-track', EAST, false))],
  ] as const
  for (const [name, machine, { stranded, phases }] of walks) {
    expect(stranded.slice(0, 3), name).toEqual([])
    const unvisited = Object.keys(machine.logic.root.states).filter((phase) => !phases.includes(phase))
    expect(unvisited, name).toEqual(['none', ...(name.includes('South') ? ['footplated'] : []), 'closed'])
  }
  await expectPage('docs/testing.md', {
    'main-line': table(
      ['Procedure', 'States', 'Steps between them'],
      walks.map(([name, , { states, steps }]) => [name, states, steps]),
    ),
  })
})

it('takes a request to push back for exactly those answers that the rule allows', () => {
  const { position } = new Junction()
  const both = [true, false]
  const choices = {
    we: ['rear', 'advance'],
    contact: ['phone', 'walked'],
    kind: ['goods', 'passenger'],
    reason: ['stalled', 'material-train', 'obstruction', 'accident', 'flood', 'injured-person', 'other'],
    brakeVan: both,
    continuousBrake: both,
    poorVisibility: both,
    lights: both,
    emergency: both,
  }
  const requests = Object.entries(choices).reduce<Partial<Request>[]>(
    (some, [question, answers]) =>
      some.flatMap((request) => answers.map((answer) => ({ ...request, [question]: answer }))),
    [{}],
  )
  for (const request of requests) {
    const { we, contact, kind, reason, continuousBrake, poorVisibility, lights, emergency } = request
    const listed = kind === 'goods' ? choices.reason.slice(0, 5) : ['accident', 'flood']
    const equipped = continuousBrake === true && (!poorVisibility || lights === true)
    const allowed =
      listed.includes(reason ?? '') && (we === 'rear' || contact === 'walked') && (equipped || emergency)
    const wanted =
      kind === 'passenger' && reason === 'injured-person'
        ? 'pushBackExempt'
        : allowed
          ? 'pushBackAsked'
          : 'pushBackRefused'
    expect(
      decide(position, ask(WEST, request), previewMoment(position, 0)).facts[0]?.type,
      JSON.stringify(request),
    ).toBe(wanted)
  }
})

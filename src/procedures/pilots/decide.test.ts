import { expect, it } from 'vitest'
import { arrive, depart, fail, permit, send, stray } from '../../../tests/support/commands'
import { Yard } from '../../../tests/support/yard'
import { placesOf } from '../../../tests/walk/pilot-offers'
import { obstacleIn, previewMoment } from '../../kernel/rule'
import { STATION } from '../../station/lines'
import type { PilotCommand } from './commands'
import { decideForPilot, obstacleForPilot } from './decide'
import { blankDispatch, blankPermit } from './next-steps'

it('finds for the board the same obstacle that deciding the command would', () => {
  const yard = new Yard()
  const inSiding = yard.place('P1', 'coal')
  yard.start('P2', 'coal')
  yard.must(stray(inSiding, STATION))
  yard.must(send('P3', 'cement'))
  yard.place('P4', 'mine-1', 'mine-2')
  yard.place('P5', 'j')
  yard.must(fail('j'))
  const { position } = yard
  const commands = [...placesOf(position), 'nowhere'].flatMap((to) => [
    ...(to === STATION || to === 'nowhere' ? [] : [blankDispatch(position, to), send('P4', to)]),
    ...position.pilots.filter(({ at }) => at !== STATION).map((pilot) => blankPermit(pilot, to)),
    ...[...position.pilots, { id: 999 }].flatMap(({ id }) => [
      permit(id, to),
      depart(id, to),
      arrive(id, to),
    ]),
  ]) as PilotCommand[]
  const cases = commands.map((command) => ({ position, command, moment: previewMoment(position, 0) }))

  const obstacles = cases.map(obstacleForPilot)
  expect(obstacles).toEqual(cases.map((one) => obstacleIn(decideForPilot(one))))
  expect(new Set(obstacles.map((one) => one?.reason.key)).size).toBeGreaterThan(8)
  expect(obstacles).toContain(null)
})

import { freshPn, type CommandNamed } from './commands'

// Commands about vehicles left standing, with every answer given.

export const answer = (
  leftId: string | number,
  answer: CommandNamed<'answerSecuring'>['answer'],
  by = 'B. Example',
): CommandNamed<'answerSecuring'> => ({
  type: 'answerSecuring',
  leftId: String(leftId),
  answer,
  by,
})

export const reportLeft = (
  place: string,
  changes: Partial<CommandNamed<'reportVehiclesLeft'>> = {},
): CommandNamed<'reportVehiclesLeft'> => ({
  type: 'reportVehiclesLeft',
  place,
  what: 'wagons',
  answer: 'not-confirmed',
  by: 'P. Sample',
  ...changes,
})

export const WAGON_CHECKS = ['inside', 'coupled', 'chains', 'wedges', 'hand-brakes', 'points', 'collars']
const SECURED = { made: WAGON_CHECKS, secured: true, by: 'P. Sample' }

export const stable = (
  train: string,
  changes: Partial<CommandNamed<'stableLoad'>> = {},
): CommandNamed<'stableLoad'> => ({
  type: 'stableLoad',
  line: 'Line 1',
  train,
  wagons: '58 BOXN',
  engine: '',
  ...SECURED,
  ...changes,
})

export const checkLoad = (
  loadId: number,
  changes: Partial<CommandNamed<'checkLoad'>> = {},
): CommandNamed<'checkLoad'> => ({
  type: 'checkLoad',
  loadId,
  ...SECURED,
  ...changes,
})

export const tellControl = (
  loadId: number,
  changes: Partial<CommandNamed<'adviseControlOfLoad'>> = {},
): CommandNamed<'adviseControlOfLoad'> => ({
  type: 'adviseControlOfLoad',
  loadId,
  controller: 'K. Sample',
  pn: freshPn(),
  theirPn: '',
  ...changes,
})

export const signFor = (
  loadId: number,
  changes: Partial<CommandNamed<'signForLoad'>> = {},
): CommandNamed<'signForLoad'> => ({
  type: 'signForLoad',
  loadId,
  signer: 'guard',
  how: 'here',
  name: 'G. Sample',
  signature: 'M10 10L90 40',
  ...changes,
})

export const release = (
  loadId: number,
  changes: Partial<CommandNamed<'releaseLoad'>> = {},
): CommandNamed<'releaseLoad'> => ({
  type: 'releaseLoad',
  loadId,
  by: 'P. Sample',
  remark: '',
  ...changes,
})

import { fromPackOf, type HelpOn } from '../../kernel/help'
import type { SpeedCommand } from './commands'
import { SPEED_PACKS } from './pack'

export const HELP: HelpOn<SpeedCommand['type']> = {
  issueSpeedCaution: [
    'Finds the speed or the lights that the rules require in a situation, from your answers. Where there is a limit, you can print it on a caution order.',
    fromPackOf(SPEED_PACKS, ({ situations }) =>
      situations.flatMap(({ limits }) => limits.at(-1)?.clause ?? []),
    ),
  ],
}

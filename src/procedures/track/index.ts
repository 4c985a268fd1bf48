import { checkLinesUnchanged, checkPackUnchanged } from '../../kernel/matters'
import { cautionOrderTitle } from '../../kernel/papers/addressee'
import type { Procedure } from '../../kernel/procedure'
import { packIdIn, packIn } from '../../rulebook/packs'
import { isRunningLine } from '../../station/block-section'
import { BOOKS } from './books'
import { TRACK_RULES, type TrackCommand } from './commands'
import { openReports } from './declaration'
import { EVOLVE } from './evolve'
import { trackFactSchema, withNoMemoDue, type TrackFact } from './facts'
import { HELP } from './help'
import { decideForTrack, trackMachine } from './machine'
import { en } from './messages/en'
import { TRACK_PACKS } from './pack'
import type { TrackOrder } from './papers/order'
import { reportsOn } from './report'
import { followPuttingRight, PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type TrackState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    track: { state: TrackState; fact: TrackFact; command: TrackCommand; paper: TrackOrder }
  }
}

/** A Loco Pilot's report of abnormal track, until the engineer's certificate. */
export const track: Procedure<'track'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: trackFactSchema,
  upcasters: { trackCertifiedNormal: withNoMemoDue, trackRestrictionLifted: withNoMemoDue },
  rules: TRACK_RULES,
  machine: trackMachine,
  decide: decideForTrack,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  follow: followPuttingRight,
  packs: TRACK_PACKS,
  papers: { 'track-caution-order': { title: cautionOrderTitle } },
  // The tablet may never hear of the train again, so an order lasts out the duty that issued it, unless it is outdated first.
  isInForce: (position, entry, paper) =>
    paper.kind === 'track-caution-order' &&
    entry > position.duty.firstEntry &&
    reportsOn(position, paper.on).some(({ lineRevised }) => lineRevised < entry),
  openMatters: openReports,
  obstacleToSetup({ setup, trackReports }, after) {
    // A certified restriction reads the same under any pack.
    const underThePack = trackReports.some(
      ({ phase }) => phase !== 'restricted' || !packIn(after, TRACK_PACKS),
    )
    return (
      checkLinesUnchanged(
        setup,
        after,
        trackReports.map(({ on }) => on),
      ) ?? (underThePack ? checkPackUnchanged(setup, after, TRACK_PACKS) : null)
    )
  },
  followSetup: (_, { setup, memosDue }) => ({
    memosDue: memosDue.filter(({ on }) => packIdIn(setup, TRACK_PACKS) !== null && isRunningLine(setup, on)),
  }),
}

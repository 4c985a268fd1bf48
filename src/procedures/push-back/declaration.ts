import type { Matter } from '../../kernel/books/declaration'
import { speedPhrase } from '../../kernel/papers/addressee'
import type { Position } from '../../kernel/position'
import { phrase, sentences, type Words } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { partyPhrase } from '../parties/public'
import { isPushing, partiesBehind, reportsToTell, stateOfPushBack, untoldReports } from './push-back'
import { standingText } from './standing'
import type { PushBack } from './state'

function ofPushBack(position: Position, pushBack: PushBack, words: Words): Matter {
  const { request, permission } = pushBack
  const unwarned = partiesBehind(position, pushBack).filter(({ warned }) => !warned)
  const untold = isPushing(pushBack) ? untoldReports(position, pushBack) : []
  const toTell = reportsToTell(position, pushBack)
  const said = phrase('declare.pushBack', {
    train: request.train,
    line: runningLinePhrase(position.setup, request.on),
    state: sentences(
      stateOfPushBack(pushBack),
      permission && phrase('paper.topSpeed', { speed: speedPhrase(permission.speed) }),
      unwarned.length > 0 &&
        phrase('declare.notWarned', {
          parties: unwarned.map((party) => words(partyPhrase(party))).join('; '),
        }),
      ...untold.map((report) =>
        phrase(toTell.includes(report) ? 'pushBack.untoldTrack' : 'pushBack.toldOfTrack', {
          train: request.train,
          place: kmPhrase(report.km),
        }),
      ),
    ),
  })
  const text = words(said)
  return permission ? { text, pn: permission.pn } : text
}

export function openPushBacks(position: Position, words: Words): Matter[] {
  const { setup, pushBacks, standingTrains } = position
  return [
    ...pushBacks.map((pushBack) => ofPushBack(position, pushBack, words)),
    ...standingTrains.map((one) =>
      words(phrase('declare.onLine', { line: runningLinePhrase(setup, one.on), state: standingText(one) })),
    ),
  ]
}

import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'procedure.speeds': 'Speed and lights',
  'speed.ask': 'What is the situation?',
  'speed.upTo': 'As instructed, up to {speed} km/h',
  'speed.instructed': 'Speed in the special instructions, km/h',
  'speed.toCautionOrder': 'To put it on a caution order',
  'speed.place.hint': 'Stations in full, or kilometres.',
  'did.speed': 'Caution order {number} to {train}: {speedKmph} km/h, {place}. {reason}.',
  'did.speed.walking': 'Caution order {number} to {train}: walking pace, {place}. {reason}.',
  'refusal.aboveMost': 'The rule allows at most {most} km/h.',
  'blank.speed-order': 'Caution order: speed',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

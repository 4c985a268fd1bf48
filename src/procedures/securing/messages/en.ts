import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'field.securing': 'Securing',
  'field.answeredBy': 'Who answers for it',
  'field.leftWhere': 'Siding or line',
  'field.vehiclesLeft': 'What is left',
  'securing.what.wagons': 'Wagons',
  'securing.what.engine': 'An engine',
  'securing.at.wagons': 'Wagons at {place}',
  'securing.at.engine': 'Engine at {place}',
  'securing.ofPilot': '{vehicles} ({pilot})',
  'securing.card': 'Securing: {place}',
  'securing.ask': 'Ask {name}: is all that was left there secured?',
  'securing.earlier':
    '{count} earlier {count|one:pilot there has|other:pilots there have} no answer. This answer covers {count|one:that one|other:theirs} too.',
  'securing.answer.secured': 'Secured',
  'securing.answer.not-confirmed': 'Not confirmed',
  'securing.answer.none': 'Nothing is left there',
  'securing.someoneElse': 'Someone else answers',
  'securing.notConfirmed': 'SECURING NOT CONFIRMED.',
  'securing.saidBy': 'Reported by {name} at {time}.',
  'securing.settle': 'Secured now, or gone',
  'securing.report.lead':
    'For vehicles that the board has not asked about. A load stabled at the station goes in the stabled load register, if it is kept.',
  'securing.said.secured': '{vehicles}: secured, says {name}.',
  'securing.said.not-confirmed': '{vehicles}: securing NOT CONFIRMED, says {name}.',
  'securing.said.none': '{vehicles}: nothing is left there, says {name}.',
  'declare.securingUnanswered': '{vehicles}: {name} has not yet answered for securing.',
  'refusal.tooMany.unsecured': '{limit} lots of vehicles already wait to be secured. Settle one first.',
  'word.securing': '{vehicles}: nothing stands there unsecured',
  'warning.securing': 'Nobody now answers for these vehicles. Have them secured.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

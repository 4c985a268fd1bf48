import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'cautions.message': 'Caution message',
  'cautions.add': 'Enter a caution message',
  'cautions.add.lead':
    'For the main line. It goes in the register and in each declaration. The tablet does not write it on any order that it prints.',
  'cautions.addSiding': 'Restrict a siding',
  'cautions.notGiven': 'The set-up does not yet give the standing cautions for {sidings}.',
  'cautions.cancel': 'Cancel the caution',
  'cautions.cancel.short': 'Cancel',
  'cautions.lift': 'Lift',
  'cautions.report': 'Report',
  'cautions.inForce': 'In force now',
  'cautions.inForceAt': 'In force at {time}',
  'cautions.byWeek': 'Week by week',
  'cautions.weekBefore': 'The week before',
  'cautions.weekAfter': 'The week after',
  'cautions.broughtForward': 'Brought forward on Monday {date} at 00:00',
  'cautions.broughtForward.short': 'Brought forward {date}',
  'cautions.changes': 'Imposed and cancelled from {from} to {to}',
  'cautions.none': 'None.',
  'cautions.head.place': 'Where',
  'cautions.head.since': 'Since',
  'cautions.kind.standing': 'Standing caution',
  'cautions.kind.siding': 'Siding restriction',
  'cautions.kind.track': 'Engineer’s certificate',
  'cautions.kind.message': 'Caution message',
  'cautions.bySwr': 'SWR {edition}',
  'cautions.notRecorded': 'Not recorded',
  'cautions.afterReport': 'After a report of abnormal track.',
  'cautions.and': '{before} and {after}',
  'cautions.onLines': '{lines}: {caution}',
  'cautions.noSpeed': 'at km {km}: {reason}',
  'cautions.numbered': 'Message no. {number}.',
  'cautions.reason': 'Reason, and any other instruction',
  'field.cautionLines': 'On which lines',
  'field.cautionNumber': 'Message no.',
  'did.cautionMessageReceived': 'Caution message from {name}. {caution}.',
  'did.cautionMessageCancelled': 'Caution cancelled by {name}. {caution}.',
  'declare.cautionMessage': 'Caution in force, from {name}. {caution}.',
  'warning.cautionMessage': 'Trains sent since may not know of this caution.',
  'refusal.cautionsOff': 'This station’s set-up has switched off the caution register.',
  'refusal.cautionInOneSection':
    'Choose lines of one block section. Enter another section’s caution by itself.',
  'refusal.tooMany.cautionMessages':
    'The register holds at most {limit} caution messages. Cancel those that are no longer in force.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

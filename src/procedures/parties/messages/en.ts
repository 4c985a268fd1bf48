import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'field.persons': 'How many',
  'party.lead': 'Before a train pushes back, you are asked about everyone on this list.',
  'party.submit': 'Put on the list',
  'party.onLine': 'Patrols and parties on the line',
  'party.none': 'Nobody is listed.',
  'party.off': 'Off the line',
  'party.recent': 'Lately off the line',
  'party.onAgain': 'Out again',
  'party.since': 'since {time}',
  'party.ofPersons': '{name} ({persons})',
  'party.anywhere': '{who}, anywhere in the section',
  'party.atKm': '{who}, at km {km}',
  'party.usual.patrol': 'Patrolmen',
  'party.usual.gang': 'Gangmen',
  'party.usual.ohe': 'OHE staff',
  'party.km.example': 'Such as 243/8 or 241-246',
  'refusal.partyListed': 'That party is already listed. Give a second one another name or kilometre.',
  'refusal.tooMany.parties':
    'The list holds at most {limit} parties. Take off those that have left the line.',
  'did.party.partyWentOn': 'On the line in {section}: {party}.',
  'did.party.partyCameOff': 'Off the line in {section}: {party}.',
  'declare.party': 'On the line in {section}: {party}.',
  'word.party': '{party} is not on the line there.',
  'warning.party': 'Trains sent since may not know of this party. Warn it.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

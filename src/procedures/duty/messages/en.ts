export const en = {
  'did.opened': 'Books opened for {station} under SWR {swrEdition}. {name} on duty.',
  'refusal.positionMoved': 'An entry was made while you were reading. Read the declaration again, then sign.',
  'refusal.namesake':
    '{name} is already on the staff list. If that is you, choose your name, or replace a forgotten PIN. If not, add something that tells you apart.',
  'turn.vacant': 'No station is set up yet.',
  'turn.onDuty': 'The outgoing SM has not made the declaration.',
  'turn.declared': 'The declaration is waiting for the reliever.',
  'turn.declarationOutOfDate': 'The position has changed since the declaration. It must be made again.',
  'open.lead': 'Sidings and other staff come next.',
  'open.you': 'You, the SM on duty',
  'handover.carryOn': 'Go to the handover',
  'handover.declare.lead': 'This is written from the register. Read it, then sign.',
  'handover.takeOver.lead': '{name} stays in charge until you sign.',
  'handover.signToo': 'Signature by finger as well (optional)',
  'handover.alone.lead': 'You make the declaration without {name}. The entry is marked irregular.',
  'handover.alone.reason': 'Why the outgoing SM cannot sign',
  'declare.moreChanges': '{count} more {count|one:change is|other:changes are} in the diary.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

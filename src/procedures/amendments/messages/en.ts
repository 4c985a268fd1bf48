export const en = {
  'amendments.title': 'Changes to the rules',
  'amendments.lead':
    'When an update changes a rule pack that this station follows, each SM reads the change and signs for it.',
  'amendments.notice': 'The rules have changed. {name} has yet to sign.',
  'amendments.read': 'Read and sign',
  'amendments.readAs': 'Read and sign: {name}',
  'amendments.yetToSign': 'Yet to sign: {names}.',
  'amendments.allSigned': 'No SM has anything to sign.',
  'amendments.history': 'Changes and signatures, the latest first',
  'amendments.first': 'The rules were first recorded, in entry {entry}.',
  'amendments.update': 'An update changed the rules, in entry {entry}.',
  'amendments.realOnly': 'Only a real station’s books record this.',
  'amendments.notYet':
    'These books were begun by a version that did not record its rules. They will be recorded at the next change of duty.',
  'amendments.unrecorded':
    'These books were begun by a version that did not record its rules, so the earlier text cannot be shown. The clauses below are new or reworded since the first release. You may know some already.',
  'amendments.unrecorded.speeds':
    'The speed for pushing, under “Speed and lights”, now also depends on the brake van and on where the Guard rides.',
  'amendments.unreadable':
    'An entry that held the rules is damaged, so old and new cannot be compared. Read them whole, in “The rules to hand” under More.',
  'amendments.broken': 'An earlier entry is damaged, so the list stops here. The diary has the rest.',
  'amendments.sign.title': 'Changes to the rules, for {name}',
  'amendments.sign.lead': 'An update has changed these. Clauses are our summaries; the rule book governs.',
  'amendments.sign.submit': 'Sign as read',
  'amendments.pack.added': 'This pack is new.',
  'amendments.pack.removed': 'The app no longer has this pack.',
  'amendments.part.amendment': 'Amendment',
  'amendments.part.source': 'Source',
  'amendments.part.railway': 'Railway',
  'amendments.part.figure': 'Figure: {name}',
  'amendments.part.wording': 'Checks and papers: {name}',
  'did.rulesChanged': 'An update changed the rules: {packs}.',
  'did.rulesChanged.notFollowed': 'An update changed only rules that this station does not follow.',
  'did.rulesSigned': '{name} read and signed for the changes to the rules, up to entry {entry}.',
  'refusal.nothingToSign': 'This SM has no change to sign for.',
  'refusal.rulesMoved': 'The rules have changed again. Read them afresh before you sign.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

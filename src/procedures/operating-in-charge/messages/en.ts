export const en = {
  'post.byThisRegister': 'This is by your own register. The SM’s tablet decides who holds the section.',
  'post.admit': 'The SM asks to send a pilot',
  'post.admit.lead': 'Your PN is your permission. Give it only if the section is clear.',
  'post.cannot': 'No pilot in or out:',
  'post.dispatch.lead':
    'Ask the SM, and exchange PNs. The last pilot starts from your register; change it if the SM reads out another.',
  'post.found': 'A pilot is in the yard already',
  'post.found.lead':
    'For one that was here when these books were opened, or that came during a failure of communication.',
  'post.left.usual': 'On the SM’s failure authority;Without authority',
  'post.record': 'The day’s PNs, for the station',
  'post.record.title': 'PNs of {date}',
  'post.record.lead':
    'It holds {count} {count|one:PN|other:PNs}, which the station compares with its own ledger.',
  'post.alone': 'The in-charge on duty cannot sign',
  'post.alone.reason': 'Why the outgoing in-charge cannot sign',
  'post.reliever': 'The reliever',
  'post.outOfTurn': '{pilot} is not where that step needs it to be.',
  'post.status.none': 'is not known here',
  'post.status.coming': 'is permitted in from {place} since {time}',
  'post.status.inYard': 'is in the yard since {time}',
  'post.status.authorised': 'holds an authority to {place} since {time}',
  'post.status.going': 'left for {place} at {time}',
  'post.status.closed': 'has gone',
  'post.step.recordInYard': 'Arrived in the yard',
  'post.step.dispatchPilot': 'Ask to send it to {place}',
  'post.step.left': 'It has left',
  'post.step.recordAtFarEnd': 'Arrived at {place}',
  'post.step.recordLeftUnasked': 'It left with no PNs',
  'post.step.cancelWithSm': 'Cancelled, or turned back',
  'did.post.postAdmitted': 'Permitted in from {place}.',
  'did.post.postFound': 'Entered as in the yard.',
  'did.post.postArrived': 'Complete in the yard, confirmed by {name}.',
  'did.post.postDispatched': 'Authority written to {place}.',
  'did.post.postLeft': 'Left for {place}.',
  'did.post.postLeftUnasked': 'Left for {place} with no exchange of PNs.',
  'did.post.postReachedFarEnd': 'Complete at {place}, confirmed by {name}.',
  'did.post.postCancelled': 'Cancelled with the SM; section clear.',
  'warning.visitor':
    '{pilot} was permitted on that entry. Tell the SM now to stop it, and cancel that permission.',
  'post.arrival': 'The report',
  'post.status.approaching': 'left {place} at {time}',
  'post.status.shortInYard': 'arrived NOT complete at {time}. The section stays held until it is examined.',
  'post.status.shortAtFarEnd':
    'reached {place} NOT complete at {time}. The section stays held until it is examined.',
  'post.step.leftFarEnd': 'It has left {place}',
  'post.step.recordLineClear': 'Line examined and clear',
  'post.say.admit': 'The section is clear. You may send {train}, engine {engine}, from {place} to {siding}.',
  'post.say.ask':
    '{train}, engine {engine}, is ready at {siding} for {place}. Last vehicle {vehicle}. The section is clear.',
  'post.say.arrived':
    '{train}, engine {engine}, has arrived complete at {siding}. Nothing is left on the line.',
  'post.say.incomplete':
    '{train}, engine {engine}, has reached {siding} NOT complete. Wagons may be on the line.',
  'did.post.postLeft.in': 'Left {place} for the yard.',
  'did.post.postIncomplete.in': 'NOT complete in the yard, reported by {name}. The section stays held.',
  'did.post.postIncomplete': 'NOT complete at {place}, reported by {name}. The section stays held.',
  'did.post.postLineExamined': 'Line examined and reported clear by {name}.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

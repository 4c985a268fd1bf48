export const en = {
  'device.open.lead':
    'This device keeps its own books. The station’s tablet still decides who holds each section.',
  'device.open.practice': 'Open the practice station on another device, and work a trip between the two.',
  'device.practice.station': 'Demopuram',
  'device.practice.siding': 'Power House Siding',
  'device.role.pilot-in-charge': 'Pilot in-charge: I travel with the pilot',
  'device.role.operating-in-charge': 'Operating in-charge: this device stays at a siding',
  'device.name.hint': 'As the station writes it.',
  'device.nearEnd.hint': 'Only if the section does not start at the station.',
  'device.passOn.lead': 'Later entries are in that name. If a trip is in hand, tell the SM too.',
  'did.device.deviceOpened': 'Books opened on this device by {name}.',
  'did.device.devicePassedOn': '{name} took this device.',
  'dictation.lastPilot': 'The last pilot, as the SM reads it out',
  'dictation.move': 'Left {from}, arrived at {to}',
  'dictation.none': 'There was none',
  'dictation.date': 'Date, if not today',
  'record.code': 'Code for the station',
  'record.tooLong': 'This is too long for one QR code. Send it to the station’s tablet as a file.',
  'record.asFile': 'Send as a file',
  'field.deviceRole': 'Your job',
  'field.nearEnd': 'The section starts at',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

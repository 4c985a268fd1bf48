import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'code.otherStationsTrip':
    'That trip was not given by this tablet. The in-charge can still sign here, or give a PN.',
  'scan.record.lead':
    'Its PNs and times are compared with the ledger. No section is freed until you confirm the arrival.',
  'compare.title.pilot-in-charge': 'Trip {subject}, from the device of {name}',
  'compare.title.operating-in-charge': '{subject}, from the device of {name}',
  'compare.again': 'This code was scanned before, at {time}. Nothing has changed.',
  'compare.agree': 'The ledgers agree. PNs compared: {agreed}',
  'compare.differ': 'Differences: {count}. PNs that agree: {agreed}',
  'compare.newDevice':
    'This is the first code from this device in the name of {name}. Its screen should show the key {key}.',
  'compare.recorded': 'This is in the diary. Neither ledger has been changed.',
  'compare.toArrival': 'Confirm the arrival of {pilot}',
  'compare.pn': '{what}: the device has PN {pnTheirs}, and the station {pnOurs}.',
  'compare.time': '{what}: the device has {theirs}, and the station {ours}.',
  'compare.onlyDevice': '{what}: the device has PN {pnTheirs} at {time}, and the station has none.',
  'compare.onlyStation': '{what}: the station has PN {pnOurs} at {time}, and the device has none.',
  'compare.meantFor': 'The station gave PN {pn} at {time} for {pilot} ({what}).',
  'compare.inCharge': 'The device is in the name of {theirs}; the register has {ours} as in-charge.',
  'compare.notExpected':
    'The device says that the pilot is back, but the register has no authority for it to return.',
  'compare.lastVehicle': 'The device has last vehicle {theirs}; the station has {ours}.',
  'compare.left': 'Leaving for the station',
  'compare.arrived': 'Arrival at the station',
  'compare.impossibleTime':
    'The device has the arrival at {time}, which does not fit the register. Give the time yourself.',
  'compare.incomplete': 'The device says that the train is not complete.',
  'did.compared': 'Record of {name} for {subject} scanned. PNs that agree: {agreed}. Differences: {count}.',
  'compare.afresh':
    'This code was scanned before. The station’s books have changed since, so it has been compared afresh.',
  'compare.engine':
    'For the pilot of PN {pn} at {time}, the device has engine {theirs}, and the station {ours}.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}

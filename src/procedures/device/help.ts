import type { HelpOn } from '../../kernel/help'
import type { DeviceCommand } from './commands'

export const HELP: HelpOn<DeviceCommand['type']> = {
  openDevice: [
    'Opens an in-charge’s own books on this device, so that its PNs can be compared with the station’s. The station’s tablet still decides who holds each section.',
    'Precaution.18',
  ],
  passDeviceOn: [
    'Later entries on this device are made in the new in-charge’s name. The SM names a pilot’s in-charge, so tell the SM if a trip is in hand.',
    'XVII.I.3',
  ],
}

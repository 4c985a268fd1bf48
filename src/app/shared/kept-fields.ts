import type { KeptFields } from '../../ui/form/draft'

/** Of the fields that several procedures share. A PIN is in no list, so it is never saved. */
export const SHARED_FIELDS: KeptFields = {
  kept: [
    'book',

    'cautions',

    'confirmedBy',
    'crossings',

    'engine',
    'examinedBy',
    'flags',

    'fromDate',
    'fromTime',
    'fullName',
    'gates',

    'informed',

    'key',
    'km',
    'lastVehicle',

    'load',
    'lookFor',
    'means',

    'operatingInCharge',

    'reason',
    'receivedBy',
    'receptionLine',

    'remarks',

    'seal',

    'series',

    'siding',

    'speed',
    'staff',
    'stationName',
    'subject',

    'system',

    'toDate',
    'toTime',
    'train',
    'where',
  ],
  keptUntilLeft: [
    'answer',

    'arrivedAt',

    'brakeVan',

    'date',

    'lastMove',

    'lineClear',
    'lineOccupied',

    'noPin',

    'pn',

    'propulsion',

    'serial',

    'signature',

    'standsComplete',

    'theirPn',
    'time',
  ],
}

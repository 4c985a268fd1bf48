import { STATION } from '../station/lines'
import { EMPTY_SETUP, PLAIN_SECTION, type Section, type Setup, type Staff } from '../station/setup'

// Everything here is invented.

export const PRACTICE_PIN = '1234'

export const NIGHT_SM: Staff = { id: 'night-sm', name: 'N. Sample', roles: ['sm'] }
export const DAY_SM: Staff = { id: 'day-sm', name: 'A. Example', roles: ['sm'] }
export const IN_CHARGE_B: Staff = { id: 'in-charge-b', name: 'B. Example', roles: ['pilot-in-charge'] }
export const IN_CHARGE_C: Staff = { id: 'in-charge-c', name: 'C. Sample', roles: ['pilot-in-charge'] }
export const IN_CHARGE_D: Staff = { id: 'in-charge-d', name: 'D. Specimen', roles: ['pilot-in-charge'] }
const INSPECTOR: Staff = { id: 'inspector', name: 'T. Specimen', roles: ['inspector'] }

function section(
  id: string,
  name: string,
  system: Section['system'],
  changes: Partial<Section> = {},
): Section {
  return {
    ...PLAIN_SECTION,
    id,
    name,
    system,
    from: STATION,
    speedKmph: 25,
    means: ['siding-phone', 'vhf', 'cug'],
    isolated: true,
    ...changes,
  }
}

/** One line of each kind. */
export const PRACTICE_SETUP: Setup = {
  name: 'Demopuram',
  code: 'DMO',
  swrEdition: 'DMO/2026 (practice)',
  pnSource: 'sheet',
  receptionLines: ['Line 3', 'Line 4', 'Goods loop'],
  steepLines: [{ line: 'Goods loop', precautions: 'Two more skids at the Mockpet end' }],
  staff: [NIGHT_SM, DAY_SM, IN_CHARGE_B, IN_CHARGE_C, IN_CHARGE_D, INSPECTOR],
  packs: { ...EMPTY_SETUP.packs, track: 'ncr-track' },
  blockSections: [
    {
      id: 'east',
      neighbour: 'Samplegarh',
      lines: 'double',
      system: 'absolute',
      stationKm: 240,
      neighbourKm: 251.6,
      outward: 'down',
      gates: [
        { name: 'LC 12', km: '242.350' },
        { name: 'LC 14', km: '247.900' },
      ],
    },
    {
      id: 'west',
      neighbour: 'Mockpet',
      lines: 'single',
      system: 'absolute',
      stationKm: 240,
      neighbourKm: 228.3,
      outward: 'up',
      gates: [],
    },
    {
      id: 'city',
      neighbour: 'Testnagar',
      lines: 'double',
      system: 'automatic',
      stationKm: 0,
      neighbourKm: 14.2,
      outward: 'up',
      gates: [],
    },
  ],
  sections: [
    section('coal', 'Coal Siding', 'multiple', {
      lengthKm: 6.2,
      usualMinutes: 40,
      freeHours: 5,
      crossings: [{ name: 'LC 3', km: '2.100', manned: true }],
      cautions: [{ km: '4/6-8', speedKmph: 10, reason: 'Weak culvert' }],
    }),
    section('cement', 'Cement Siding', 'one-pilot', {
      lengthKm: 2.4,
      usualMinutes: 180,
      crossings: [{ name: 'LC 1', km: '0.850', manned: false }],
    }),
    section('j', 'Stop board J', 'multiple', { end: 'stop-board' }),
    section('north', 'North Quarry', 'multiple', { from: 'j', speedKmph: 20 }),
    section('south', 'South Quarry', 'one-pilot', { from: 'j', speedKmph: 15 }),
    section('power', 'Power House Siding', 'in-charge', { lengthKm: 9, speedKmph: 30, ownEngines: true }),
    section('fertiliser', 'Fertiliser Siding', 'multiple', {
      lengthKm: 1.6,
      pushing: 'no-reversal',
      pushingInstructions: 'Keep air pressure continuous to the leading vehicle.',
      isolated: false,
    }),
    section('mine-1', 'Mine 1', 'multiple'),
    section('mine-2', 'Mine 2', 'multiple', { from: 'mine-1' }),
    section('port', 'Port Siding', 'block', { lengthKm: 12, speedKmph: 50 }),
  ],
}

import type { Detail, Section } from './setup'

/** While a detail is not given, its field holds a stand-in that permits nothing. */
const HOLDS_STAND_IN: Record<Detail, (section: Section) => boolean> = {
  meansProvided: ({ means }) => means.length === 0,
  crossings: ({ crossings }) => crossings.length === 0,
  cautions: ({ cautions }) => cautions.length === 0,
  kilometres: ({ kilometres }) => kilometres === 'rising',
  pushing: ({ pushing, pushingInstructions }) => pushing === 'no' && pushingInstructions === '',
  isolated: ({ isolated }) => !isolated,
  ownEngines: ({ ownEngines }) => !ownEngines,
}

/** A value that was written into a set-up file counts as given, even if the file still lists it. */
export const notGivenOn = (section: Section): Detail[] =>
  [...new Set(section.notGiven)].filter((detail) => HOLDS_STAND_IN[detail](section))

/** Whether the set-up's crossings and standing cautions may be only a part of what is on the line. */
export const lacksCautions = (notGiven: readonly Detail[] = []): boolean =>
  notGiven.includes('crossings') || notGiven.includes('cautions')

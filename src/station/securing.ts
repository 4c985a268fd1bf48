// What the station and the in-charge's device both say of vehicles left standing. The words are stored.

export const VEHICLES = ['wagons', 'engine'] as const
export type Vehicles = (typeof VEHICLES)[number]

/** `none` is that nothing was left there, or that it has since been taken away. */
export const SECURING_ANSWERS = ['secured', 'not-confirmed', 'none'] as const
export type SecuringAnswer = (typeof SECURING_ANSWERS)[number]

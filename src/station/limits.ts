/** Characters, or items in a list. None may be more than `STORED` allows. */
export const LIMITS = {
  name: 60,
  line: 200,
  note: 2000,
  sections: 60,
  blockSections: 12,
  namedLines: 6,
  staff: 200,
  /** A relief SM can join a full staff list, so that the station is never stranded. */
  staffWithReliefs: 250,
  receptionLines: 30,
  perSection: 20,
  pilots: 200,
  /** On one section. */
  restrictions: 20,
  /** Reminders on the board. The diary keeps those that drop off. */
  reminders: 50,
  speedKmph: 160,
} as const

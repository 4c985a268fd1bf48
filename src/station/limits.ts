/** Characters, or items in a list. */
export const LIMITS = {
  name: 60,
  line: 200,
  note: 2000,
  sections: 60,
  blockSections: 12,
  staff: 200,
  /** A relief SM can join a full staff list, so that the station is never stranded. */
  staffWithReliefs: 250,
  receptionLines: 30,
  perSection: 20,
  parties: 50,
  pilots: 200,
  pushBacks: 50,
  signals: 50,
  /** On one section. */
  restrictions: 20,
  /** On one line, with their places. */
  trackReports: 20,
  /** More than a block section can hold, so the oldest are long through. */
  trainsSent: 20,
  /** Reminders on the board. The diary keeps those that drop off. */
  reminders: 50,
  speedKmph: 160,
} as const

/** Characters, or items in a list. */
export const LIMITS = {
  name: 60,
  line: 200,
  note: 2000,
  sections: 60,
  blockSections: 12,
  staff: 200,
  receptionLines: 30,
  perSection: 20,
  parties: 50,
  /** More than a block section can hold, so the oldest are long through. */
  trainsSent: 20,
  /** Reminders on the board. The diary keeps those that drop off. */
  reminders: 50,
  speedKmph: 160,
} as const

/** Batches of entries and guesses have limits of their own. */
export const SERVER_LIMITS = {
  bodyBytes: 65_536,
  depth: 8,
  /** In each process, for each tablet, and for each address otherwise. */
  requestsAMinute: 1200,
  /** For a whole request to arrive. */
  requestSeconds: 120,
} as const

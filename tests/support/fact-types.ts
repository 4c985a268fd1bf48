import { PROCEDURES } from '../../src/procedures'

/** Every kind of entry. */
export const FACT_TYPES = Object.values(PROCEDURES).flatMap(({ books }) => Object.keys(books))

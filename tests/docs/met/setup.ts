// Runs before each test file, and hands what the file met to the reporter.
import { afterAll } from 'vitest'
import { takeMet } from './observe'

// eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find which fixtures are wanted.
afterAll(({}, file) => {
  file.meta.met = takeMet()
})

// Stops the build on a faulty rule pack. Importing the packs checks their shape.
import * as z from 'zod/mini'
import { faultsOf } from '../src/rulebook/faults'

// The app does without zod's sentences. Whoever is writing a pack needs them.
z.config(z.locales.en())
const { PACKS } = await import('../src/procedures')

const faults = faultsOf(PACKS)
if (faults.length > 0) throw new Error(`rules/ has faults:\n${faults.join('\n')}`)

// The baseline for start-up: the app's libraries, each used once, showing one stored row.
import { Dexie } from 'dexie'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { initialTransition, setup } from 'xstate'
import * as z from 'zod/mini'

Dexie.debug = false
const database = new Dexie('bare')
database.version(1).stores({ rows: 'id' })
const stored: unknown = await database.table('rows').get(1)
if (!stored) await database.table('rows').put({ id: 1, text: 'Line' })
const { text } = z.object({ text: z.string() }).parse(stored ?? { text: '' })
const [{ value }] = initialTransition(setup({}).createMachine({ initial: 'clear', states: { clear: {} } }))
createRoot(document.getElementById('root') ?? document.body).render(
  createElement('p', null, `${text} ${value}`),
)

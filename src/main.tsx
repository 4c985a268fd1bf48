import '@fontsource/noto-sans/latin-400.css'
import '@fontsource/noto-sans/latin-700.css'
import '@fontsource/noto-sans-devanagari/devanagari-400.css'
import '@fontsource/noto-sans-devanagari/devanagari-700.css'
import '@fontsource/noto-serif/latin-400.css'
import '@fontsource/noto-serif/latin-700.css'
import './ui/tokens.css'
import './ui/themes.css'
import './ui/controls.css'
import './ui/form/form.css'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { placeAtStart } from './app/open'
import { reopenLast } from './app/stage'
import { keepAboveKeyboard } from './ui/keyboard'
import { adoptLanguageOf } from './ui/language'
import { holdRepeatedTaps } from './ui/repeated-tap'
import { startTheme } from './ui/theme'
import { followHistory } from './ui/trail'

/** A kept language is read well within this. One that must be fetched again does not hold up the board. */
const LANGUAGE_WAIT_MS = 1000

const opening = reopenLast()
startTheme()
followHistory()
keepAboveKeyboard()
holdRepeatedTaps()
const language = Promise.race([
  adoptLanguageOf({ person: null, place: placeAtStart() }),
  new Promise((waited) => setTimeout(waited, LANGUAGE_WAIT_MS)),
])
const root = document.getElementById('root')
if (root) void Promise.all([opening, language]).then(() => createRoot(root).render(<App />))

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
import { reopenLast } from './app/stage'
import { keepAboveKeyboard } from './ui/keyboard'
import { adoptLanguageOf } from './ui/language'
import { holdRepeatedTaps } from './ui/repeated-tap'
import { startTheme } from './ui/theme'
import { followHistory } from './ui/trail'

const opening = reopenLast()
startTheme()
followHistory()
keepAboveKeyboard()
holdRepeatedTaps()
const root = document.getElementById('root')
if (root) void Promise.all([opening, adoptLanguageOf(null)]).then(() => createRoot(root).render(<App />))

import '@fontsource/noto-sans/latin-400.css'
import '@fontsource/noto-sans/latin-700.css'
import '@fontsource/noto-serif/latin-400.css'
import '@fontsource/noto-serif/latin-700.css'
import './ui/tokens.css'
import './ui/controls.css'
import './ui/form/form.css'
import { createRoot } from 'react-dom/client'
import { App } from './screens/app/App'

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)

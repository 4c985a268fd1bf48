import { useState, type ReactNode } from 'react'
import { t } from '../messages/phrase'
import { Dialog } from '../ui/Dialog'
import { Pick } from '../ui/form/Pick'
import { chooseLanguage, LANGUAGE_NAMES, LANGUAGES, useLanguage } from '../ui/language'
import { chooseTheme, chosenTheme, THEMES } from '../ui/theme'

/** Language and light. `person` is whoever is signed in. */
export function Display({ person, look }: { person: string | null; look: string }): ReactNode {
  const [open, setOpen] = useState(false)
  const language = useLanguage()
  return (
    <>
      <button
        type="button"
        className={`${look} display`}
        aria-label={t('display.title')}
        onClick={() => setOpen(true)}
      >
        <svg viewBox="0 0 48 24" aria-hidden>
          {/* The letter अ is drawn, so that English screens need not load its font. */}
          <path d="M3 5c6-3 9 4 2 6 8-1 8 9 1 8-2 0-4-3-5-6m6-2c3 2 6 2 9 0m0-7v17M12 4h9" />
          <circle cx="37" cy="12" r="9" />
          <path d="M37 3a9 9 0 0 0 0 18z" fill="currentcolor" />
        </svg>
      </button>
      {open && (
        <Dialog title={t('display.title')} onClose={() => setOpen(false)}>
          <Pick
            legend={t(person === null ? 'display.language' : 'display.language.own')}
            values={LANGUAGES}
            chosen={language}
            label={(one) => <span lang={one}>{LANGUAGE_NAMES[one]}</span>}
            onPick={(one) => void chooseLanguage(person, one)}
          />
          <p className="quiet">{t('display.machineTranslated')}</p>
          <Pick
            legend={t('display.theme')}
            values={THEMES}
            chosen={chosenTheme()}
            label={(one) => <span>{t(`theme.${one}`)}</span>}
            onPick={chooseTheme}
          />
        </Dialog>
      )}
    </>
  )
}

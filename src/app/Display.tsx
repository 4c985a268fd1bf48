import { Languages } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { t } from '../messages/phrase'
import { Dialog } from '../ui/Dialog'
import { Pick } from '../ui/form/Pick'
import { Icon } from '../ui/Icon'
import { chooseLanguage, LANGUAGE_NAMES, LANGUAGES, useLanguage } from '../ui/language'
import { chooseTheme, chosenTheme, THEMES } from '../ui/theme'

/** Language and light. `person` is whoever is signed in. */
export function Display({ person, look }: { person: string | null; look: string }): ReactNode {
  const [open, setOpen] = useState(false)
  const language = useLanguage()
  return (
    <>
      <button type="button" className={look} onClick={() => setOpen(true)}>
        <Icon of={Languages} />
        {t('display.title')}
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

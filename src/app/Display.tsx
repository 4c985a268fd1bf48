import { Languages } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Dialog } from '../ui/Dialog'
import { Pick } from '../ui/form/Pick'
import { Icon } from '../ui/Icon'
import { later } from '../ui/later'
import { chooseTheme, chosenTheme, THEMES } from '../ui/theme'
import { t } from '../ui/words'

const LanguageChoice = later(async () => (await import('./LanguageChoice')).LanguageChoice)

/** Language and light. */
export function Display({ look }: { look: string }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button type="button" className={look} onClick={() => setOpen(true)}>
        <Icon of={Languages} />
        {t('display.title')}
      </button>
      {open && (
        <Dialog title={t('display.title')} onClose={() => setOpen(false)}>
          <LanguageChoice />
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

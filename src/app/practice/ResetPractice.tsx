import { RotateCcw } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Dialog } from '../../ui/Dialog'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'

export function ResetPractice({ look, label }: { look: string; label?: string }): ReactNode {
  const {
    position: { device },
    resetPractice,
  } = useStation()
  const [asking, setAsking] = useState(false)
  const title = t(device ? 'practice.reset.device' : 'practice.reset')
  return (
    <>
      <button type="button" className={`button ${look}`} onClick={() => setAsking(true)}>
        <RotateCcw />
        {label ?? title}
      </button>
      {asking && (
        <Dialog title={title} onClose={() => setAsking(false)}>
          <p>{t(device ? 'practice.reset.device.about' : 'practice.reset.about')}</p>
          <button type="button" className="button main" onClick={resetPractice}>
            {t('practice.reset.confirm')}
          </button>
        </Dialog>
      )}
    </>
  )
}

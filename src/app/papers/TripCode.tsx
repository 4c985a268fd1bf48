import { useState, type ReactNode } from 'react'
import { Dialog } from '../../ui/Dialog'
import { Qr } from '../../ui/Qr'
import { t } from '../../ui/words'
import { OwnKey } from '../shared/OwnKey'

/** The authority's code, large enough to scan from the screen. */
export function TripCode({ code }: { code: string }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        {t('papers.code')}
      </button>
      {open && (
        <Dialog title={t('paper.code')} onClose={() => setOpen(false)}>
          <Qr text={code} label={t('paper.code')} />
          <p className="quiet">
            <OwnKey />
          </p>
        </Dialog>
      )}
    </>
  )
}

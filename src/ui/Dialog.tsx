import { useEffect, useId, useRef, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useBackSteps } from './trail'
import { t } from './words'

interface Props {
  title: string
  onClose: () => void
  children: ReactNode
}

export function Dialog({ title, onClose, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useEffect(() => ref.current?.showModal(), [])
  useBackSteps(1, () => ref.current?.close())
  return createPortal(
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onClose={({ target }) => {
        if (target === ref.current) onClose()
      }}
      onClick={({ target }) => {
        if (target === ref.current) ref.current.close()
      }}
    >
      <div className="dialog-body">
        <header className="spread">
          <h2 id={titleId}>{title}</h2>
          <button type="button" className="button" onClick={() => ref.current?.close()}>
            {t('close')}
          </button>
        </header>
        {children}
      </div>
    </dialog>,
    document.body,
  )
}

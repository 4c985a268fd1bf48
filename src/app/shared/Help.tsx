import { CircleHelp } from 'lucide-react'
import { use, useState, type ReactNode } from 'react'
import type { HelpTopic } from '../../kernel/help'
import { helpOn, PACKS } from '../../procedures'
import { packOf } from '../../rulebook/packs'
import { EMPTY_SETUP } from '../../station/setup'
import { ClauseSummary } from '../../ui/ClauseSummary'
import { Dialog } from '../../ui/Dialog'
import { say, t } from '../../ui/words'
import { StationContext } from './station'
import './help.css'

function Explanation({ topic }: { topic: HelpTopic }): ReactNode {
  // A restore has forms before any station is open.
  const { text, clauses } = helpOn(topic, use(StationContext)?.position.setup ?? EMPTY_SETUP)
  const ours = clauses.every((clause) => packOf(PACKS, clause)?.railway === null)
  return (
    <div className="stack help">
      <p>{say(text)}</p>
      {ours && <p className="quiet">{t('help.dialog.ours')}</p>}
      {clauses.map((clause) => (
        <ClauseSummary key={clause} clause={clause} />
      ))}
    </div>
  )
}

/** Opens what a step is for, with its clauses, over the form. */
export function Help({ on: topic }: { on: HelpTopic }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button
        type="button"
        className="button plain upright help-button"
        // The cursor stays in its field, and the dialog gives it back there on closing.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => setOpen(true)}
      >
        <CircleHelp />
        {t('help.dialog.open')}
      </button>
      {open && (
        <Dialog title={t('help.dialog.title')} onClose={() => setOpen(false)}>
          <Explanation topic={topic} />
        </Dialog>
      )}
    </>
  )
}

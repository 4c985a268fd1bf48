import { blankUnder } from '../../../app/shared/blanks'
import type { BlankForm } from '../../../app/shared/screens'
import { english } from '../../../messages/phrase'
import { BlankOrder, ToTick } from '../../../print/BlankOrder'
import { Entry } from '../../../print/Sheet'
import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { SIGNAL_PACKS } from '../pack'

export const blanks = (setup: Setup): BlankForm[] =>
  blankUnder(setup, SIGNAL_PACKS, { id: 'signal-memo', label: t('blank.signal-memo') }, (pack, heading) => (
    <BlankOrder {...heading} title={english('paper.signalMemo')} clause={pack.cites.memo}>
      <Entry label={english('paper.signals')} size="long" />
      <p className="wording small">{english('paper.tickWhatApplies')}</p>
      <div className="note">
        <ToTick text={pack.advice.standing} />
        <ToTick text={pack.advice.moving} />
      </div>
      <div className="note">
        <ToTick text={english('paper.handBackAuthority')} />
      </div>
    </BlankOrder>
  ))

import { blankUnder } from '../../../app/shared/blanks'
import type { BlankForm } from '../../../app/shared/screens'
import { english } from '../../../messages/phrase'
import { BlankOrder, GAP, WithGaps } from '../../../print/BlankOrder'
import { Entry } from '../../../print/Sheet'
import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { SPEED_PACKS } from '../pack'

export const blanks = (setup: Setup): BlankForm[] =>
  blankUnder(setup, SPEED_PACKS, { id: 'speed-order', label: t('blank.speed-order') }, (_, heading) => (
    <BlankOrder {...heading} title={english('paper.cautionOrder')}>
      <Entry label={english('paper.place')} size="long" />
      <Entry label={english('field.reason')} size="long" />
      <p className="note loud">
        <WithGaps text={english('paper.topSpeed', { speed: english('paper.speed', { speed: GAP }) })} />
      </p>
      <p className="wording">{english('paper.otherOrders')}</p>
      <div className="writing-room" />
      <p className="small">{english('paper.trackOrder.besides')}</p>
    </BlankOrder>
  ))

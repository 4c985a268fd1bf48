import { blankUnder } from '../../../app/shared/blanks'
import type { BlankForm } from '../../../app/shared/screens'
import { english } from '../../../messages/phrase'
import { BlankOrder, GAP, ToTick, WithGaps } from '../../../print/BlankOrder'
import { Entry } from '../../../print/Sheet'
import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { TRACK_PACKS } from '../pack'

const [km, speed] = [GAP, GAP]

export const blanks = (setup: Setup): BlankForm[] =>
  blankUnder(setup, TRACK_PACKS, { id: 'track-order', label: t('blank.track-order') }, (pack, heading) => (
    <BlankOrder {...heading} title={english('paper.trackOrder.train')} clause={pack.train.clause}>
      <p>
        <WithGaps text={english('paper.blankLine', { from: GAP, to: GAP, line: GAP })} roomy />
      </p>
      <p>
        <WithGaps text={english('paper.spot', { km, reason: english('order.reported') })} />
      </p>
      <p className="wording small">{english('paper.tickWhatApplies')}</p>
      <div className="spot">
        <ToTick text={english('order.enter', { speed })} />
        <ToTick text={english('order.slowFrom', { speed, km })} />
        <ToTick text={`${english('order.stop', { km })} ${pack.train.atTheStop ?? ''}`} />
        <ToTick text={english('order.passPoint', { speed, km })} />
        <ToTick text={english('order.slowTo', { speed, km })} />
      </div>
      <Entry label={english('paper.otherOrders')} size="long" />
      <p className="wording small">{english('paper.trackOrder.besides')}</p>
    </BlankOrder>
  ))

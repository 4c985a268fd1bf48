import type { ReactNode } from 'react'
import { blankUnder } from '../../../app/shared/blanks'
import type { BlankForm } from '../../../app/shared/screens'
import { english } from '../../../messages/phrase'
import { BlankOrder, GAP, ToTick, WithGaps } from '../../../print/BlankOrder'
import { Entry } from '../../../print/Sheet'
import { cite } from '../../../rulebook/cite'
import type { Setup } from '../../../station/setup'
import { t } from '../../../ui/words'
import { PilotInMemoForm } from '../../pilots/screens/public'
import { PUSH_BACK_PACKS, type PushBackPack } from '../pack'

/** A duty that goes with where the lookout rides is left to the speed that is ticked. */
const ALWAYS_PRINTED: readonly PushBackPack['duties'][number]['when'][] = [undefined, 'gates', 'passenger']

function Order({ pack }: { pack: PushBackPack }): ReactNode {
  const lookout = english('paper.guardOrAlp')
  const limit = (speed: string, place: 'leading' | 'other' | 'walking'): ReactNode => (
    <ToTick
      text={`${english('paper.topSpeed', { speed })} ${english(`pushBack.speed.${place}`, { lookout })}`}
    />
  )
  return (
    <>
      <p>
        <WithGaps
          text={english('pushBack.permission', {
            train: GAP,
            place: english('paper.kmLower', { km: GAP }),
            station: GAP,
            line: GAP,
          })}
        />
      </p>
      <Entry label={english('field.reason')} size="long" />
      <p>
        <WithGaps text={english('paper.blankPn', { station: GAP, figures: GAP, words: GAP })} />
      </p>
      <div className="spot">
        <p>{english('paper.tickWhatApplies')}</p>
        {limit(english('paper.speed', { speed: pack.leadingKmph }), 'leading')}
        {limit(english('paper.speed', { speed: pack.otherKmph }), 'other')}
        {limit(english('paper.walkingLower'), 'walking')}
        <Entry label={english('paper.gatesClosed')} size="long" />
        <Entry label={english('paper.otherOrders')} size="long" />
      </div>
      <ul className="small">
        {pack.duties
          .filter(({ when }) => ALWAYS_PRINTED.includes(when))
          .map(({ text, clauses }) => (
            <li key={text}>
              {text.replaceAll('{lookout}', lookout)} <i>{clauses.map(cite).join(', ')}</i>
            </li>
          ))}
        <li>{english('paper.blankReception')}</li>
      </ul>
    </>
  )
}

export const blanks = (setup: Setup): BlankForm[] => [
  ...blankUnder(
    setup,
    PUSH_BACK_PACKS,
    { id: 'push-back-order', label: t('blank.push-back-order') },
    (pack, heading) => (
      <BlankOrder {...heading} title={english('paper.pushBackOrder')} clause={pack.cites.cautionOrder}>
        <Order pack={pack} />
      </BlankOrder>
    ),
  ),
  ...blankUnder(
    setup,
    PUSH_BACK_PACKS,
    { id: 'pushed-in-memo', label: t('blank.pushed-in-memo') },
    (pack, { station, source }) => (
      <PilotInMemoForm paper={{ station, pushedBack: { clause: pack.cites.reception, source } }} />
    ),
  ),
]

import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readTrain, TrainFields } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { previewMoment } from '../../../kernel/rule'
import { english } from '../../../messages/phrase'
import { PrintJob } from '../../../print/Sheet'
import {
  HEADINGS,
  headingsOn,
  journeyOver,
  keyOf,
  runningLinePhrase,
  runningLinesOf,
  type RunningLine,
} from '../../../station/block-section'
import { readOneOf } from '../../../station/typed'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { trackOrderFor, type IssueTrackCaution } from '../caution'
import { TrackOrderForm } from '../papers/TrackOrderForm'
import { reportsOn, RUNS, type Run } from '../report'

const VISIBILITIES = ['day', 'poor'] as const

function Order({ on, run }: { on: RunningLine; run: Run }): ReactNode {
  const { practice, position } = useStation()
  const { setup } = position
  const now = useNow()
  const usual = headingsOn(setup, on)
  // A double line has a usual direction, but is sometimes worked the wrong way.
  const form = useForm({ heading: usual.length === 1 ? usual[0] : '' })
  const heading = form.read('heading', readOneOf(HEADINGS))
  const visibility = run === 'footplate' ? form.read('visibility', readOneOf(VISIBILITIES)) : 'day'
  const command: IssueTrackCaution = {
    type: 'issueTrackCaution',
    on,
    run,
    heading: heading ?? 'outward',
    poorVisibility: visibility !== 'day',
    engineerOnBoard: form.ticked('engineerOnBoard'),
    knowsOfStanding: form.ticked('knowsOfStanding'),
    ...readTrain(form),
  }
  const order =
    heading &&
    visibility &&
    trackOrderFor({ position, moment: previewMoment(position, now), command, everyone })
  const { standing } = everyone.onLine(position, on)
  const way = (one: (typeof HEADINGS)[number]): string =>
    t(usual.includes(one) ? 'paper.stage' : 'track.wrongWay', journeyOver(setup, on, one))
  return (
    <CommandForm
      form={form}
      title={t(`track.run.${run}`)}
      lead={t('track.caution.lead', { line: runningLinePhrase(setup, on) })}
      command={command}
      submitLabel={t('send.submit')}
      aside={
        order ? (
          <PrintJob practice={practice} seal={null}>
            <TrackOrderForm paper={order} mark={english('mark.preview')} />
          </PrintJob>
        ) : null
      }
    >
      {standing.map((one, index) => (
        <p key={index} className="alarm">
          {say(one)}
        </p>
      ))}
      {standing.length > 0 && <Tick name="knowsOfStanding" clause="Reading.28" />}
      <Choice name="heading" options={optionsOf(HEADINGS, way)} />
      {run === 'footplate' && (
        <Choice name="visibility" options={optionsOf(VISIBILITIES, (one) => t(`track.visibility.${one}`))} />
      )}
      <TrainFields />
      {run !== 'train' && <Tick name="engineerOnBoard" />}
    </CommandForm>
  )
}

export function TrackCaution({ line, run }: { line: string; run: string }): ReactNode {
  const { position } = useStation()
  const on = runningLinesOf(position.setup).find((one) => keyOf(one) === line)
  const known = RUNS.find((one) => one === run)
  return on && known && reportsOn(position, on).length > 0 ? (
    <Order on={on} run={known} />
  ) : (
    <Redirect to="/" replace />
  )
}

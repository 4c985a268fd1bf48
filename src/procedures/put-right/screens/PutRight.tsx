import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { readPosition } from '../../../journal/dexie/head'
import { linesAbout } from '../../../journal/dexie/pages'
import { recollect } from '../../../journal/dexie/recollect'
import { VALUE_NAMES } from '../../../kernel/put-right/step'
import { classes } from '../../../ui/classes'
import { CorrectForm, WhichValue } from './CorrectForm'
import { Steps } from './Steps'
import { StrikeForm } from './StrikeForm'

import './put-right.css'

interface Props {
  entry: number
  act?: string
  name?: string
}

/** A trip's or matter's own history, and beside it the strike or correction in hand. */
export function PutRight({ entry, act, name }: Props): ReactNode {
  const { database } = useStation().desk
  const found = useLiveQuery(async () => {
    const recalled = await recollect(database, await readPosition(database), entry)
    const later = recalled
      ? await linesAbout(
          database,
          recalled.history.map((line) => line.entry),
        )
      : []
    return { entry, recalled, later }
  }, [database, entry])
  if (!found) return null
  const { recalled, later } = found
  if (!recalled) return <Redirect to="/put-right" replace />

  const ready = found.entry === entry
  const chosen = VALUE_NAMES.find((one) => one === name)
  const panel =
    act === 'strike' ? (
      <StrikeForm recalled={recalled} />
    ) : act !== 'correct' ? null : chosen && chosen in recalled.valuesOf(entry) ? (
      <CorrectForm key={chosen} recalled={recalled} name={chosen} />
    ) : (
      <WhichValue recalled={recalled} />
    )
  return (
    <div className={classes('put-right', panel !== null && 'with-panel')}>
      <Steps recalled={recalled} later={later} busy={panel !== null} whole={act === 'all'} />
      {ready && panel}
    </div>
  )
}

import { BellOff } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ON_BOARD } from '../../procedures/screens'
import { kept } from '../../ui/kept'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { preferencesOf } from '../shared/preferences'
import { useStation } from '../shared/station'
import { chime } from './chime'

const ids = z.array(z.string())

/** Sounds each minute, on any screen and locked or not, until it is silenced. The board's own flag stays. */
export function Alerts(): ReactNode {
  const { kind, position } = useStation()
  const now = useNow()
  const store = kept('sessionStorage', `${kind}:silenced`, ids)
  const [silenced, setSilenced] = useState(() => store.read() ?? [])
  const watched = preferencesOf(kind).sound === 'on' ? ON_BOARD : []
  const all = watched.flatMap(({ alerts }) => alerts?.(position, now) ?? [])
  const calling = all.filter(({ id }) => !silenced.includes(id))
  const sounding = calling.length > 0
  useEffect(() => {
    if (sounding) chime()
  }, [sounding, now])

  function silence(): void {
    const heard = all.map(({ id }) => id)
    store.write(heard)
    setSilenced(heard)
  }

  return (
    sounding && (
      <div className="notice-box board-row alert screen-only" role="alert">
        <p>
          <strong>{calling.map(({ text }) => text).join(' ')}</strong>
        </p>
        <button type="button" className="button" onClick={silence}>
          <BellOff />
          {t('alert.silence')}
        </button>
      </div>
    )
  )
}

import { useLiveQuery } from 'dexie-react-hooks'
import { lazy, Suspense, useEffect, useSyncExternalStore, type ReactNode } from 'react'
import { readPosition } from '../../journal/head'
import type { Opened } from './open'
import { Routes } from './Routes'
import { Shell } from './Shell'
import { StationContext, type Station } from './station'

const DeviceApp = lazy(async () => ({ default: (await import('../device/DeviceApp')).DeviceApp }))
const ReadOnlyApp = lazy(async () => ({ default: (await import('./ReadOnlyApp')).ReadOnlyApp }))
const OpenStation = lazy(async () => ({ default: (await import('../start/OpenStation')).OpenStation }))

function appFor({ kind, readOnly, position }: Station): ReactNode {
  if (readOnly) return <ReadOnlyApp />
  if (kind === 'device' || kind === 'practice-device') return <DeviceApp />
  if (position.entries === 0) return <OpenStation />
  return (
    <Shell>
      <Routes />
    </Shell>
  )
}

type Props = Opened & Pick<Station, 'readyOffline' | 'leave' | 'resetPractice'>

export function OpenedStation({ session, newer, ...given }: Props): ReactNode {
  const { kind, desk } = given
  const position = useLiveQuery(() => readPosition(desk.database), [desk])
  const staffId = useSyncExternalStore(session.subscribe, () => session.staffId)
  useEffect(() => {
    const onResume = (): void => void (document.hidden || desk.database.revive())
    document.addEventListener('visibilitychange', onResume)
    return () => document.removeEventListener('visibilitychange', onResume)
  }, [desk])
  if (!position) return null
  const retired = position.custody.retiredAt !== null
  const station: Station = {
    ...given,
    position,
    signedIn: position.setup.staff.find(({ id }) => id === staffId) ?? null,
    readOnly: kind === 'inspection' ? 'inspection' : newer ? 'newer' : retired ? 'retired' : null,
  }
  return (
    <StationContext value={station}>
      <Suspense>{appFor(station)}</Suspense>
    </StationContext>
  )
}

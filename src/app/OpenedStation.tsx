import { memo, useEffect, useSyncExternalStore, type ComponentType, type ReactNode } from 'react'
import { Route, Switch } from 'wouter'
import { loadWriting, type Desk } from '../desk/desk'
import { SCREENS } from '../procedures/screens'
import { adoptLanguageOf, useLanguage } from '../ui/language'
import { afterTheBoard, later, loadTheRest } from '../ui/later'
import { KeepingBackups } from './backup/Backups'
import { Board } from './board/Board'
import { IfJoined } from './division/IfJoined'
import { placeOf, type Opened } from './open'
import { allScreens, loadScreens } from './shared/screens'
import { StationContext, type Station } from './shared/station'
import { Shell } from './Shell'
import { usePosition } from './use-position'

/** For a part of the shell that shows the procedures' own screens. */
const withScreens = (load: () => Promise<ComponentType>): ComponentType =>
  later(async () => (await Promise.all([load(), loadScreens(SCREENS)]))[0])

const Routes = withScreens(async () => (await import('./Routes')).Routes)
const DeviceApp = withScreens(async () => (await import('./DeviceApp')).DeviceApp)
const ReadOnlyApp = withScreens(async () => (await import('./ReadOnlyApp')).ReadOnlyApp)
const OpenStation = withScreens(async () => (await import('./Routes')).OpenStation)
const Rewriter = later(async () => (await import('./shared/rewriting')).Rewriter)
const Copying = later(async () => (await import('./division/Copying')).Copying)

function appFor({ kind, readOnly, position }: Station): ReactNode {
  if (readOnly) return <ReadOnlyApp />
  if (kind === 'device' || kind === 'practice-device') return <DeviceApp />
  if (position.entries === 0) return <OpenStation />
  return (
    <Shell>
      <Switch>
        <Route path="/" component={Board} />
        <Routes />
      </Switch>
    </Shell>
  )
}

type Props = Opened & Pick<Station, 'readyOffline' | 'leave' | 'resetPractice'>

const Screens = memo(function Screens({
  session,
  newer,
  ...given
}: Omit<Props, 'atStart'> & Pick<Station, 'position'>): ReactNode {
  // Every screen is drawn again from here when the language changes.
  useLanguage()
  const { kind, position } = given
  const staffId = useSyncExternalStore(session.subscribe, session.read)
  const retired = position.custody.retiredAt !== null
  const station: Station = {
    ...given,
    signedIn: position.setup.staff.find(({ id }) => id === staffId) ?? null,
    // An in-charge's device has no SM, and nobody signs in there.
    onDuty: staffId === (position.duty.sm?.id ?? null),
    readOnly: kind === 'inspection' ? 'inspection' : newer ? 'newer' : retired ? 'retired' : null,
  }
  // Nobody signs in at a siding, so the language goes with whoever holds the device.
  const holder = position.device?.person.name ?? station.signedIn?.id
  const [person, place] = [holder === undefined ? null : `${kind}:${holder}`, placeOf(kind)]
  useEffect(() => void adoptLanguageOf({ person, place }), [person, place])
  return (
    <StationContext value={station}>
      <KeepingBackups>
        {appFor(station)}
        <IfJoined>
          <Copying />
        </IfJoined>
      </KeepingBackups>
      <Rewriter />
    </StationContext>
  )
})

async function tellOpened(desk: Desk): Promise<void> {
  await loadScreens(SCREENS)
  for (const { onOpened } of allScreens()) await onOpened?.(desk)
}

export function OpenedStation({ atStart, ...given }: Props): ReactNode {
  const { desk, kind, newer } = given
  const position = usePosition(desk, atStart)
  useEffect(() => {
    const onResume = (): void => void (document.hidden || desk.database.revive())
    document.addEventListener('visibilitychange', onResume)
    return () => document.removeEventListener('visibilitychange', onResume)
  }, [desk])
  useEffect(() => afterTheBoard(() => Promise.allSettled([loadWriting(), loadTheRest()])), [])
  useEffect(() => {
    if (kind === 'real' && !newer) afterTheBoard(() => tellOpened(desk).catch(() => undefined))
  }, [desk, kind, newer])
  return <Screens {...given} position={position} />
}

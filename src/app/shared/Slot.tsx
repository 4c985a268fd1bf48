import type { ComponentType, ReactNode } from 'react'
import { allScreens, type Slots } from './screens'
export function Slot<Name extends keyof Slots>({
  name,
  props,
}: {
  name: Name
  props: Slots[Name]
}): ReactNode {
  return allScreens().map(({ slots }, index) => {
    const Filling: ComponentType<Slots[Name]> | undefined = slots?.[name]
    return Filling && <Filling key={index} {...props} />
  })
}

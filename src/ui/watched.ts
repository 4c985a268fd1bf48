import { useSyncExternalStore } from 'react'

/** A value that lives outside React, and that components can follow. */
export class Watched<Value> {
  private readonly listeners = new Set<() => void>()

  constructor(private present: Value) {}

  readonly get = (): Value => this.present

  set(value: Value): void {
    this.present = value
    for (const listener of this.listeners) listener()
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }
}

export const useWatched = <Value>({ subscribe, get }: Watched<Value>): Value =>
  useSyncExternalStore(subscribe, get)

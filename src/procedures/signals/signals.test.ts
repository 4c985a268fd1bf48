import { describe, expect, it } from 'vitest'
import { Junction } from '../../../tests/support/junction'
import { putBack } from '../../../tests/support/main-line'
import { everyone } from '..'
import { statementOf } from '../duty/statement'

function opened(changes: Parameters<typeof putBack>[0] = {}) {
  const station = new Junction()
  return { station, signalId: station.must(putBack(changes)).number }
}

describe('a signal put back', () => {
  it('[SR3.36-2.a] can be overridden before its train is named, and tells a moving train to stop', () => {
    const station = new Junction()
    const signalId = station.must({ type: 'avertAtOnce' }).number
    expect(station.paper({ type: 'adviseLocoPilot', signalId, by: 'memo' }, 'signal-memo').advice).toContain(
      'Stop at once',
    )
    station.must({
      type: 'explainAverting',
      signalId,
      reason: 'Wagons rolling',
      train: 'T1',
      holdsAuthority: true,
    })
    expect(station.position.signals).toMatchObject([{ phase: 'averted', train: 'T1', holdsAuthority: true }])
  })

  it('[SR3.36-2.a] holds the route of an approaching train until it is at a stand, whatever its crew is told', () => {
    const { station, signalId } = opened({ state: 'approaching' })
    station.must({ type: 'adviseLocoPilot', signalId, by: 'secured' })
    station.must({ type: 'recordAcknowledgement', signalId })
    expect(station.refuses({ type: 'alterRoute', signalId })).toEqual(['SR3.36-2.a'])
    station.must({ type: 'reportAtAStand', signalId })
    station.must({ type: 'alterRoute', signalId })
    expect(station.position.signals).toEqual([])
  })

  it('[SR3.36-2.c.i SR3.36-2.c.iv] holds the route of a standing train until its Loco Pilot is told and acknowledges', () => {
    const { station, signalId } = opened()
    expect(station.refuses({ type: 'recordAcknowledgement', signalId })).toContain('SR3.36-2.c.i')
    station.must({ type: 'adviseLocoPilot', signalId, by: 'secured' })
    expect(station.refuses({ type: 'alterRoute', signalId })).toEqual(['SR3.36-2.c.iv'])
    station.must({ type: 'recordAcknowledgement', signalId })
    expect(station.position.signals).toMatchObject([{ phase: 'free' }])
  })

  it('[SR3.36-2.c.ii SR3.36-2.c.iii] prints a memo that asks for the authority back, and holds the route until it is back', () => {
    const { station, signalId } = opened({ holdsAuthority: true })
    expect(
      station.paper({ type: 'adviseLocoPilot', signalId, by: 'memo' }, 'signal-memo').handBackAuthority,
    ).toBe(true)
    station.must({ type: 'recordAcknowledgement', signalId })
    expect(station.refuses({ type: 'alterRoute', signalId })).toEqual(['SR3.36-2.c.ii'])
  })

  it('[SR3.36-2.a SR3.36-2.c.iv] frees the route at once to avert an accident, and stays open until the rest is done', () => {
    const { station, signalId } = opened({ holdsAuthority: true })
    station.must({ type: 'avertAccident', signalId })
    station.must({
      type: 'explainAverting',
      signalId,
      reason: 'Wagons rolling',
      train: 'T1',
      holdsAuthority: false,
    })
    expect(statementOf({ position: station.position, everyone }).mainLine).toEqual([
      'Signal put back for T1: The route was freed to avert an accident. The Loco Pilot has not been told. The authority to proceed has not been taken back.',
    ])
    station.must({ type: 'adviseLocoPilot', signalId, by: 'secured' })
    station.must({ type: 'recordAcknowledgement', signalId })
    station.must({ type: 'withdrawAuthority', signalId })
    expect(station.position.signals).toEqual([])
  })
})

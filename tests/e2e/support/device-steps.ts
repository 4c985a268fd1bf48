import { expect } from '@playwright/test'
import type { Tablet } from './tablet'

export async function openDevice(phone: Tablet, role: RegExp, name: string) {
  await phone.tap('Practise as an in-charge')
  await phone.choose(role)
  await phone.type({ 'Full name': name })
  await phone.go('Open the books')
}

export async function start(phone: Tablet, place: string, fromStation = false) {
  await phone.tap(`Start for ${place}`)
  if (!fromStation) await phone.tap('Set and secured')
  await phone.tap('Yes, and we are leaving')
  await expect(phone.main).toContainText(`Going to ${place}`)
}

export async function reach(phone: Tablet, place: string) {
  await phone.tap(new RegExp(`^(Reached|Admitted into) ${place}$`))
  if (place !== 'Demopuram') await phone.tap('Set and secured')
  await phone.tap('It is inside')
  await phone.tap('Complete, and the line is clear')
}

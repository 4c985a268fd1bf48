import { expect } from '@playwright/test'
import {
  arriveHome,
  askToPushBack,
  closeGates,
  fillDispatch,
  issue,
  leaveStation,
  reportIn,
} from './support/steps'
import { test } from './support/tablet'

test('each exercise leads to its end by the words that it gives', async ({ practice: tablet }) => {
  const coach = tablet.page.locator('.coach')
  async function begin(name: string) {
    await tablet.go(`Begin: ${name}`)
    await expect(coach).toContainText('Step 1')
  }
  async function finish() {
    await expect(coach).toContainText('Done.')
    await tablet.go('More exercises')
  }
  await tablet.go('Exercises')
  await begin('A first pilot')
  await reportIn(tablet, '31402')
  await expect(coach).toContainText('Step 1 of 4')
  await fillDispatch(tablet, 'Cement Siding', '70211')
  await tablet.choose('Placement')
  await issue(tablet, '63')
  await leaveStation(tablet, '70211')
  await expect(coach).toContainText('Step 3 of 4')
  await tablet.go('Receive', tablet.pilot('70211'))
  await tablet.choose('Line 3', /^Shunt signal/, /^Route is set/)
  await tablet.go('Record')
  await arriveHome(tablet, '70211')
  await finish()

  await begin('A failure of communication')
  await tablet.outOfCourse('Communication failed')
  await tablet.choose('Fertiliser Siding', /^No authorised means/)
  await tablet.go('Record')
  await fillDispatch(tablet, 'Fertiliser Siding', '27001')
  await tablet.choose(/^Engine leading|^Leading/)
  await issue(tablet, '58')
  await leaveStation(tablet, '27001')
  await arriveHome(tablet, '27001')
  await tablet.go('Restored')
  await tablet.choose('Siding telephone')
  await tablet.go('Record')
  await finish()

  await begin('A push-back')
  await askToPushBack(tablet)
  await closeGates(tablet, ['LC 12', 'LC 14'])
  await tablet.answer('Warned')
  await tablet.choose(/^No train is behind/)
  await tablet.type({ 'Your Private Number': '71' })
  await tablet.go('Permit, and read out')
  await tablet.go('Back to the board')
  await tablet.go('Receive it')
  await tablet.choose('Line 3', 'Clear', /^The points are set/)
  await tablet.go('Issue and print')
  await tablet.go('Back to the board')
  await tablet.go('Arrived at Demopuram')
  await tablet.choose(/^Is in at Demopuram/)
  await tablet.type({ 'Reported by': 'Guard' })
  await tablet.go('Record')
  await finish()
})

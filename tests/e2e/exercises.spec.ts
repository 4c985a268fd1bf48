import { expect, type Locator } from '@playwright/test'
import {
  arriveHome,
  askToPushBack,
  closeGates,
  fillDispatch,
  issue,
  leaveStation,
  reportIn,
} from './support/steps'
import { test, type Tablet } from './support/tablet'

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

/** Someone who taps a button only when the coach has named it. */
function pupilAt(tablet: Tablet) {
  const coach = tablet.page.locator('.coach')
  const told = (words: string) => expect(coach).toContainText(words)
  return {
    coach,
    async tap(words: string, within: Locator = tablet.page.locator('body')) {
      await told(`“${words}”`)
      // A button may say more than the coach quotes, as in “Rakes: 2”.
      await tablet.go(new RegExp(`(^|· )${words}($|:| a pilot$)`), within)
    },
    async choose(words: string) {
      await told(`“${words}”`)
      await tablet.choose(words)
    },
    async type(texts: Record<string, string>) {
      for (const text of Object.values(texts)) await told(text)
      await tablet.type(texts)
    },
    pn: async () => /PN (\d+)/.exec(await coach.innerText())?.[1] ?? '',
  }
}

test('a slip and a rake are worked by the buttons and numbers that the coach names', async ({
  practice: tablet,
}) => {
  const pupil = pupilAt(tablet)
  async function send(particulars: Record<string, string>) {
    await pupil.type({ ...particulars, 'Your Private Number': await pupil.pn() })
    await tablet.type({ 'Pilot in-charge': 'B. Example', Work: 'Place empties' })
    await tablet.choose('Placement', /^Work memo/, 'Route is set')
    await pupil.tap('Issue and print')
    await pupil.tap('Back to the board')
    await pupil.tap('Left the station')
  }
  await tablet.go('Exercises')
  await tablet.go('Begin: A slip, put right')
  await pupil.tap('Send', tablet.line('Cement Siding'))
  await send({ 'Engine no.': '70211', 'Last vehicle no.': '30091234565' })
  await pupil.tap('Put right', tablet.main.getByRole('listitem').filter({ hasText: '70211: Left' }).first())
  await pupil.tap('Strike out')
  await pupil.choose('Tapped by mistake')
  await pupil.tap('Strike it out')
  await pupil.tap('Correct')
  await pupil.tap('Engine')
  await pupil.type({ 'Correct value': '70217' })
  await pupil.choose('Mistyped')
  await pupil.tap('Correct it')
  await pupil.tap('Cancel it, to issue another')
  await tablet.choose(/^The paper has been taken back/)
  await pupil.tap('Cancel the authority')
  await tablet.go('More exercises')

  const card = tablet.pilot('27001').filter({ hasText: 'More' })
  await tablet.go('Begin: A rake')
  await pupil.tap('Rakes')
  await pupil.tap('Enter a rake')
  await pupil.type({ Rake: 'FRT 7', 'How many': '42', 'Wagon type': 'BCN' })
  await pupil.choose('Empty')
  await pupil.tap('Record')
  await pupil.tap('Board')
  await pupil.tap('Send', tablet.line('Fertiliser Siding'))
  await tablet.tap('FRT 7')
  await tablet.choose('Leading')
  await send({ 'Engine no.': '27001', 'Last vehicle no.': '61250619336' })
  await pupil.tap('Complete, line clear', card)
  await pupil.type({ 'Private Number from': '19' })
  await tablet.choose('Siding telephone')
  await tablet.go('Record arrival')
  await pupil.tap('Rakes')
  await pupil.tap('Released', tablet.pilot('FRT 7'))
  await pupil.choose('Loaded')
  await pupil.tap('Record')
  await pupil.tap('Board')
  await pupil.tap('Permit return', card)
  await tablet.tap(/^FRT 7:/)
  await pupil.type({ 'Last vehicle no.': '61250619336', 'Your Private Number': await pupil.pn() })
  await tablet.choose('Leading')
  await pupil.tap('Give permission')
  await pupil.tap('Left siding')
  await pupil.tap('Receive', card)
  await tablet.choose('Line 3', 'Shunt signal', 'Route is set', /^Complete/)
  await tablet.sign()
  await pupil.tap('Record arrival')
  await pupil.tap('Rakes')
  await pupil.tap('Rake has left')
  await pupil.tap('Record')
  await expect(pupil.coach).toContainText('Done.')
  await pupil.tap('Statement of rakes')
  await expect(tablet.main.getByRole('row', { name: /FRT 7/ })).toContainText(/(\d\d:\d\d.*){5}/)
})

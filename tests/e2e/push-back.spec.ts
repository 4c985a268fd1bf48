import { expect } from '@playwright/test'
import { closeGates, signIn, STALLED_GOODS } from './support/steps'
import { test } from './support/tablet'

test('the circular’s case, offline: a goods train stalled on a double line, with a patrol of three behind it', async ({
  practice,
}) => {
  await practice.pullThePlug()
  await signIn(practice)
  await practice.outOfCourse('Push back a train')
  await practice.answer(...STALLED_GOODS)
  await practice.page.reload()
  await practice.answer(/^In the leading/, 'Yes', 'Yes', 'Yes')
  await practice.type({ Train: 'DKN', Kilometre: '24.8' })
  await practice.tap('Record the request')
  await expect(practice.main.getByRole('alert')).toContainText('outside this block section')
  await practice.type({ Kilometre: '248/10' })
  await practice.go('Record the request')
  await closeGates(practice, ['LC 12'])
  await expect(practice.main).toContainText('LC 12 closed: G. Example')

  await practice.pullThePlug()
  await signIn(practice)
  const card = practice.line('Push-back of DKN')
  await expect(card).toContainText('NOT YET PERMITTED')
  await practice.go('Carry on')
  await closeGates(practice, ['LC 14'])
  await expect(practice.main).toContainText('Have you warned Patrolmen (3), at km 241-246?')
  await expect(practice.field('Your Private Number')).toHaveCount(0)
  await practice.answer('Not reached')
  await practice.choose(/^No train is behind/)
  await practice.type({ 'Your Private Number': '63' })
  await practice.go('Permit, and read out')
  await expect(practice.main.locator('.read-out')).toContainText(
    /from km 248\/10 to Demopuram.*25 km\/h.*NOT WARNED: Patrolmen \(3\), at km 241-246.*stop at once.*Private Number 63, sixty-three/,
  )
  await practice.go('Back to the board')
  await expect(card).toContainText(/LINE CLOSED.*Not warned: Patrolmen/)
  await practice.tap('Warned now')
  await expect(card).not.toContainText('Not warned')

  await practice.go('Hand over duty')
  await expect(practice.main).toContainText(/Push-back of DKN, Demopuram – Samplegarh Down line.*Patrolmen/)
  await practice.go('Back')
  await practice.go('Receive it')
  await expect(practice.page.getByRole('radio', { name: 'Reception signals' })).toHaveCount(0)
  await practice.choose('Line 3', 'Clear', /^The points are set/)
  await practice.go('Issue and print')
  expect(await practice.print()).toEqual([
    expect.stringMatching(/PILOT-IN MEMO.*DKN.*Line 3.*clamped and padlocked.*SR 4\.12\.5/),
  ])
  await practice.go('Back to the board')
  await practice.go('Arrived at Demopuram')
  await practice.choose(/^Is in at Demopuram/)
  await practice.type({ 'Reported by': 'Guard' })
  await practice.go('Record')
  await expect(card).toHaveCount(0)
  await practice.tab('Private Numbers')
  await expect(practice.main.getByRole('row', { name: /DKN/ })).toContainText(
    /63.*Given.*Permission to push back/,
  )
})

test('in advance: a telephone request is refused, and a crew that walked gets a caution order that is then withdrawn', async ({
  practice,
}) => {
  await practice.pullThePlug()
  await signIn(practice)
  await practice.outOfCourse('Push back a train')
  await practice.answer(/^Coming here from Mockpet/)
  // Out of order: nothing is refused while an earlier question is open.
  for (const reply of [/^Goods/, /^None of the listed/, /^Stalled/, /^By telephone/])
    await practice.tap(reply)
  await expect(practice.main.getByRole('alert')).toContainText('Ring Mockpet. SR 4.12.2.1')
  await practice.tap('Change How did you hear of it?')
  await practice.answer(/walked in/, /^Goods/, /^Stalled/, 'No', 'No', 'No', 'No', 'Yes')
  await practice.type({ Train: 'BOBYN 4', Engine: 'WDG4 70211' })
  await practice.go('Record the request')

  await practice.go('Add a party')
  await practice.tap('Gangmen')
  await practice.type({ Kilometre: '230/4' })
  await practice.go('Put on the list')
  await practice.answer('Not reached')
  await practice.choose(/^No train is behind/)
  await practice.type({ 'Private Number from SM Mockpet': '41' })
  await practice.go('Issue and print')
  for (const size of ['A5', 'A4'] as const)
    expect(await practice.print(size)).toEqual([
      expect.stringMatching(
        /CAUTION ORDER FOR PUSHING BACK.*BOBYN 4.*to Mockpet.*SM Mockpet 41 \(forty-one\).*walking pace.*NOT WARNED: Gangmen, at km 230\/4.*ALP: walk beside.*South Central Railway/,
      ),
    ])
  await practice.go('Back to the board')
  await practice.tap('More', practice.line('Push-back of BOBYN 4'))
  await practice.go('Permission withdrawn or not used')
  await practice.choose(/^I withdraw/, /^The crew confirms/)
  await practice.type({ 'Reported by': 'ALP' })
  await practice.go('Record')
  await practice.tab('Diary')
  await expect(practice.main).toContainText(/The SM declared an emergency.*Permission withdrawn/)
  await practice.go('Papers', practice.main.getByRole('row', { name: /Permitted to Mockpet/ }))
  await expect(practice.main).toContainText('RECORD COPY')
})

test('an injured person is picked up with no permission, and the list of parties is kept in single taps', async ({
  practice,
}) => {
  await practice.outOfCourse('Push back a train')
  await practice.answer(
    /^Left here for Samplegarh/,
    /^By telephone/,
    /^It carries/,
    /injured/,
    /^In the leading/,
  )
  await practice.type({ Train: '17011' })
  await practice.go('Record, and see whom to warn')
  const card = practice.line('Push-back of 17011')
  await expect(card).toContainText(/Say to SM Samplegarh, the gateman of LC 12.*Not warned: Patrolmen/)
  await practice.go('Patrols: 1')
  await practice.go('Off the line')
  await practice.tab('Board')
  await expect(card).not.toContainText('Patrolmen')
  await practice.go('Patrols: 0')
  await practice.tap('Out again')
  await expect(practice.line('Patrols and parties on the line')).toContainText('Patrolmen (3)')
})

test('the train’s questions share a screen, a double tap answers one, and leaving the questions forgets their answers', async ({
  practice,
}) => {
  await practice.outOfCourse('Push back a train')
  await practice.answer(/^Left here for Mockpet/, /^By telephone/, /^Goods/, /^Stalled/)
  await expect(practice.main.getByRole('heading', { level: 2, name: /\?/ })).toHaveCount(5)
  await practice.read()
  await practice.page.getByRole('button', { name: 'Yes', exact: true }).first().dblclick()
  await expect(practice.main.getByRole('button', { pressed: true })).toHaveCount(1)
  await practice.tab('Board')
  await practice.outOfCourse('Push back a train')
  await expect(practice.main.getByRole('heading', { name: 'Where is the train?' })).toBeVisible()
})

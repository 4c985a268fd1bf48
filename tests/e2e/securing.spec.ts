import { expect } from '@playwright/test'
import { more } from './support/steps'
import { test } from './support/tablet'

test('vehicles that are not confirmed secured stay on the board, and a stabled load is entered', async ({
  practice,
}) => {
  await practice.outOfCourse('Wagons or an engine left')
  await practice.type({ 'Siding or line': 'Mine 1', 'Who answers': 'P. Sample' })
  await practice.choose('Wagons', 'Not confirmed')
  await practice.go('Record')
  await expect(practice.main.getByRole('group', { name: 'Securing: Mine 1' })).toContainText(
    'SECURING NOT CONFIRMED',
  )

  await practice.go(/^Stabled: /)
  await practice.go('Stable a load')
  await practice.type({ Train: 'BOXN/E', 'Wagons, if any': '58 BOXN', 'Who answers': 'P. Sample' })
  await practice.tap('Line 4')
  await practice.choose('Inside the fouling marks', 'Not confirmed')
  await practice.go('Record')
  await expect(practice.main).toContainText('Not checked: Wagons coupled')
  await practice.tab('Board')
  await practice.go('Complete the checks')
  await expect(practice.main).toContainText('is stabled on Line 4')
  await practice.go('Back')

  await practice.go(/^Stabled: /)
  const standing = practice.main.locator('section').filter({ hasText: 'BCN/L: stabled on Goods loop' })
  await practice.go('Tell Control', standing)
  await practice.type({ 'Section Controller': 'K. Example', 'Your Private Number': '63' })
  await practice.go('Record')
  await practice.go(/^Stabled: /)
  await practice.go('Release', standing)
  await practice.type({ 'Who reports': 'P. Sample' })
  await practice.go('Record')
  await practice.tab('Board')
  await expect(practice.main).toContainText('Stabled: Line 4 ·')

  await more(practice, 'Station set-up')
  await practice.go(/Lines on a gradient/)
  await expect(practice.field('Further precautions')).toHaveValue(/^Goods loop: /)
})

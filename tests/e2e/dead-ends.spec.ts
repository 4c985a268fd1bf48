import { expect } from '@playwright/test'
import { fullBackup, more, openStation, writeNote } from './support/steps'
import { test, type Tablet } from './support/tablet'

async function newPin(tablet: Tablet, pin: string) {
  await tablet.type({ 'New PIN again': pin })
  await tablet.main.getByLabel('New PIN', { exact: true }).fill(pin)
}

async function offer(tablet: Tablet, ...files: string[]) {
  await tablet.go('Restore from a backup')
  await tablet.open(...files)
}

async function toFirstScreen(tablet: Tablet) {
  await tablet.tab('More')
  await tablet.tap(/first screen/)
}

test('an early full backup is restored alone, and the later file turns up afterwards', async ({
  tablet,
  phone,
}) => {
  await openStation(tablet)
  const full = await fullBackup(tablet)
  await writeNote(tablet, 'On the old tablet')
  await tablet.tab('Board')
  const later = await tablet.download('Back up')

  await offer(phone, full)
  await expect(phone.main).toContainText('This is a full backup alone')
  await phone.choose('A. Example')
  await newPin(phone, '9753')
  await phone.tap('Restore')
  await expect(phone.main).toContainText('This station has no siding yet')
  await writeNote(phone, 'On the new tablet')

  await toFirstScreen(phone)
  await offer(phone, full)
  await expect(phone.main.getByRole('alert')).toContainText('holds a newer journal')
  await phone.tap('Open the books on this tablet')
  await toFirstScreen(phone)

  await offer(phone, full, later)
  await expect(phone.main).toContainText('2 entries are only on this tablet, and 1 only in the backup.')
  await phone.type({ PIN: '2468' })
  await phone.tap('Save this tablet’s books')
  await expect(phone.main.getByRole('alert')).toContainText('That PIN is wrong.')
  await phone.type({ PIN: '9753' })
  const saved = await phone.download('Save this tablet’s books')
  await expect(phone.main).toContainText(/Entries 2 to 3 will leave this tablet.*On the new tablet/)
  await phone.choose('A. Example')
  await newPin(phone, '1357')
  await phone.tap('Restore')
  await expect(phone.main).toContainText('Still needed: The file')
  await phone.choose(/^I have that file/)
  await phone.tap('Restore')
  await expect(phone.main).toContainText('This station has no siding yet')
  await phone.tab('Diary')
  await expect(phone.main).toContainText(/On the old tablet.*series C.*were set aside.*On the new tablet/)

  await toFirstScreen(phone)
  await phone.go('Inspect a backup')
  await phone.open(saved)
  await phone.tab('Diary')
  await expect(phone.main).toContainText('On the new tablet')
})

test('a retired tablet replaces a forgotten PIN, and still takes its own backup back', async ({ tablet }) => {
  await openStation(tablet)
  await more(tablet, 'Backup')
  await tablet.go('Move to a new tablet')
  await tablet.choose(/^A new tablet is ready/)
  await tablet.type({ PIN: '2468' })
  await tablet.tap('Retire this tablet')
  const file = await tablet.download('Make a full backup')
  await toFirstScreen(tablet)
  await tablet.tap(/^Open Testnagar/)

  await tablet.go('Forgotten PIN')
  await tablet.choose('Nobody is here')
  await tablet.type({ 'Whom have you told': 'Controller C. Sample' })
  await newPin(tablet, '1357')
  await tablet.go('Set the PIN')
  await expect(tablet.main).toContainText(/PIN of A\. Example was replaced here.*Told: Controller C\. Sample/)
  await tablet.type({ PIN: '1357' })
  await tablet.tap('Sign in')
  await expect(tablet.main).toContainText('Make a full backup now')

  await toFirstScreen(tablet)
  await offer(tablet, file)
  await tablet.choose('A. Example')
  await tablet.type({ PIN: '1357' })
  await tablet.tap('Restore')
  await expect(tablet.main).toContainText(/IRREGULAR.*Controller C\. Sample/i)
})

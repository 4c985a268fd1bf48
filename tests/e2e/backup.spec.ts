import { expect } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import {
  fillDispatch,
  fullBackup,
  handOver,
  issue,
  more,
  openRegister,
  reportIn,
  takeUp,
  writeNote,
} from './support/steps'
import { table, wipe } from './support/storage'
import { test } from './support/tablet'

const COMMAND = 'dist/cli/station-desk.js'

const verify = (...rest: string[]) =>
  spawnSync(process.execPath, [COMMAND, 'verify', ...rest], { encoding: 'utf8' })

test('backs up, is wiped, restores, and finds the books equal', async ({ practice: tablet }) => {
  await tablet.pullThePlug()
  await tablet.tap('Leave practice')
  await tablet.tap('Open the practice station')
  const status = tablet.line('Backup')
  await expect(status).toContainText(/No backup yet\. The browser (will keep|may erase) these books/)
  const full = await tablet.download('Back up')
  await expect(status).toContainText('No backup has left this tablet. The newest is only in Downloads')

  await handOver(tablet)
  await expect(tablet.main).toContainText('Duty has changed. Back up now.')
  const handover = await tablet.download('Back up')
  await tablet.go('The newest is only in Downloads')
  await tablet.tap('I have copied it off this tablet')
  await expect(tablet.main).toContainText(/Last backup (just now|1 min ago), copied off by hand\./)
  await tablet.tab('Board')
  await expect(status).toContainText(/^\s*Last backup/)
  expect(readFileSync(handover, 'utf8').trim().split('\n')).toHaveLength(4)

  const books = () => Promise.all(['marks', 'ledger', 'diary'].map((name) => table(tablet.page, name)))
  const [marks, ledger, diary] = await books()
  await wipe(tablet.page)
  await tablet.go('Restore from a backup')
  await tablet.open(handover)
  await expect(tablet.main.getByRole('alert')).toContainText('needs the full backup')
  await tablet.open(full)
  await expect(tablet.main).toContainText('Whole: no entry was changed')
  await takeUp(tablet, 'N. Sample')
  expect(await books()).toEqual([
    marks,
    ledger,
    [...(diary ?? []), expect.objectContaining({ irregular: true })],
  ])

  await test.step('work goes on once the position is confirmed, in a new series', async () => {
    await expect(tablet.main.getByRole('link', { name: 'Send a pilot' })).toHaveCount(0)
    await reportIn(tablet, '31402')
    await tablet.go('State the position', tablet.line('Cement Siding'))
    await tablet.choose(/^Nothing else/)
    await tablet.go(/clear$/)
    await fillDispatch(tablet, 'Cement Siding', '70211')
    await tablet.choose('Placement')
    await issue(tablet)
    await expect(tablet.main).toContainText('B-0001')
    await expect(await openRegister(tablet, 'Demopuram – Coal Siding')).toContainText(
      'Books restored on this tablet',
    )
  })

  await test.step('the old backup does not go over the newer journal', async () => {
    await tablet.tap('Leave practice')
    await tablet.go('Restore from a backup')
    await tablet.open(full)
    await expect(tablet.main.getByRole('alert')).toContainText('holds a newer journal')
    await expect(tablet.main.getByRole('button', { name: 'Restore' })).toHaveCount(0)
  })
})

test('a planned move retires the old tablet to read-only', async ({ practice: old, phone }) => {
  await more(old, 'Backup')
  await old.go('Move to a new tablet')
  await old.choose(/^A new tablet is ready/)
  await old.type({ PIN: '1234' })
  await old.tap('Retire this tablet')
  await expect(old.main).toContainText('This tablet was retired')
  const file = await old.download('Make a full backup')
  await old.tab('Diary')
  await expect(old.main).toContainText('This tablet is retired.')
  await expect(old.main.getByRole('link', { name: 'Write a note' })).toHaveCount(0)

  await phone.go('Restore from a backup')
  await phone.open(file)
  await takeUp(phone, 'A. Example')
})

test('writes to a chosen folder at a handover, without asking', async ({ practice: tablet }) => {
  // A test cannot work the system's picker, so it gives the browser's private folder.
  await tablet.page.evaluate(() =>
    Object.assign(window, { showDirectoryPicker: () => navigator.storage.getDirectory() }),
  )
  const written = () =>
    tablet.page
      .evaluate(async () => {
        const folder = (await navigator.storage.getDirectory()) as unknown as {
          values(): AsyncIterable<FileSystemFileHandle>
        }
        const texts = []
        for await (const file of folder.values())
          if (file.name.endsWith('.jsonl')) texts.push(await (await file.getFile()).text())
        return texts.filter(Boolean)
      })
      .catch(() => [])
  await more(tablet, 'Backup')
  await tablet.tap('Choose a folder')
  await expect.poll(written).toHaveLength(1)
  await handOver(tablet)
  await expect.poll(written).toHaveLength(2)
  const paths = (await written()).map((text, index) => {
    writeFileSync(test.info().outputPath(String(index)), text)
    return test.info().outputPath(String(index))
  })
  expect(verify(...paths).stdout).toContain(`Entries 1 to ${(await table(tablet.page, 'entries')).length}.`)
  await expect(tablet.main).not.toContainText('Duty has changed')
})

test('says when the folder cannot be written to, and writes when tried again', async ({
  practice: tablet,
}) => {
  const mend = await tablet.page.evaluateHandle(() => {
    const { prototype } = FileSystemFileHandle
    const working = Object.getOwnPropertyDescriptors(prototype)
    prototype.createWritable = () => Promise.reject(new DOMException('', 'QuotaExceededError'))
    Object.assign(window, { showDirectoryPicker: () => navigator.storage.getDirectory() })
    return () => void Object.defineProperties(prototype, working)
  })
  await more(tablet, 'Backup')
  await tablet.tap('Choose a folder')
  await expect(tablet.main.getByRole('status')).toContainText('QuotaExceededError')
  await expect(tablet.main).not.toContainText('Last backup')
  await mend.evaluate((mend) => mend())
  await tablet.tap('Try again')
  await expect(tablet.main).toContainText('Last backup')
})

test('verifies on the screen and by the command, finds a seal, and carries on when damaged', async ({
  practice: tablet,
}) => {
  await fillDispatch(tablet, 'Cement Siding', '70211')
  await tablet.choose('Placement')
  await issue(tablet)
  const [seal = ''] = /[\dA-F]{4}-[\dA-F]{4}-[\dA-F]{4}/.exec((await tablet.print())[0] ?? '') ?? []
  const whole = await fullBackup(tablet)
  expect(verify(whole, '--seal', seal)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Seal ${seal} is entry`),
  })
  for (const wrong of [
    ['--seal', '0000-0000-0000'],
    ['--key', '0000-0000-0000-0000-0000'],
    ['no-such-file'],
    ['package.json'],
  ])
    expect(verify(whole, ...wrong)).toMatchObject({ status: 1, stdout: expect.not.stringMatching(/^Whole/m) })
  const { status, stdout } = verify(whole)
  expect([status, stdout]).toEqual([0, expect.stringMatching(/signer is not checked[^]*--key or --seal/)])
  const [key = ''] = /(?<=Signing key )[\w-]+/.exec(stdout) ?? []
  const keys = ['--key', '0000-0000-0000-0000-0000', '--key', key]
  const piped = spawnSync(
    'sh',
    [
      '-c',
      'file=$1; shift; cat "$file" | "$@"',
      'sh',
      whole,
      process.execPath,
      COMMAND,
      'verify',
      '/dev/stdin',
      ...keys,
    ],
    { encoding: 'utf8' },
  )
  expect(piped).toMatchObject({ status: 0, stdout: expect.stringContaining('The signer is checked') })

  await more(tablet, 'Verify')
  await tablet.tap('Verify the journal')
  await expect(tablet.main).toContainText('Whole: no entry')
  await tablet.type({ Seal: seal.toLowerCase() })
  await expect(tablet.main.getByRole('table')).toContainText('BOXN 70211')
  await tablet.type({ Seal: '1234 5678 9abc' })
  await expect(tablet.main).toContainText('does not contain seal 1234-5678-9ABC')

  const note = (await table<{ number: number; text: string }>(tablet.page, 'entries')).find(({ text }) =>
    text.includes('point 21'),
  )
  await table(tablet.page, 'entries', [{ ...note, text: note?.text.replace('point 21', 'point 22') }])
  await tablet.tap('Verify the journal')
  await expect(tablet.main).toContainText(`NOT whole.Entry ${note?.number} was changed.`)
  await writeNote(tablet, 'Work goes on')
  await expect(tablet.main).toContainText(/The journal was found damaged.*Work goes on/)
  expect(verify(await fullBackup(tablet))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`Entry ${note?.number} was changed.`),
  })
})

test('a locked tablet takes a later backup only with a PIN, and a wrong key is the verdict', async ({
  practice: tablet,
  phone,
}) => {
  const own = await fullBackup(tablet)
  await phone.go('Restore from a backup')
  await phone.open(own)
  await expect(phone.main).toContainText('the signer is not checked')
  await phone.type({ 'Station’s key': '0000 0000 0000 0000 0000' })
  await expect(phone.main).toContainText('NOT the backup that was expected')
  await expect(phone.main).not.toContainText(/Whole|Take up these books/)
  await phone.type({ 'Station’s key': /(?<=Signing key )[\w-]+/.exec(verify(own).stdout)?.[0] ?? '' })
  await expect(phone.main).toContainText('The signer is checked')
  await takeUp(phone, 'N. Sample')
  const later = await fullBackup(phone)

  await tablet.tap('Leave practice')
  await tablet.go('Restore from a backup')
  await tablet.open(own)
  await expect(tablet.main).toContainText('already holds all that is in this backup')
  await tablet.open(later)
  await tablet.choose('A. Example')
  await tablet.type({ PIN: '9753' })
  await tablet.tap('Restore')
  await expect(tablet.main.getByRole('alert')).toContainText('That PIN is wrong.')
  await tablet.type({ PIN: '1234' })
  await tablet.tap('Restore')
  await expect(tablet.line('Coal Siding')).toContainText('POSITION UNKNOWN')
  expect(await table(tablet.page, 'pins')).toHaveLength(6)
})

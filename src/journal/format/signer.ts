import { inGroups, longFingerprintOf } from '../../exchange/keys'
import { phrase, type Phrase } from '../../messages/phrase'
import { reader, type Reader } from '../../station/typed'
import { digitsOf, type Sought } from './seal'
import type { SignedFile, Verdict } from './verdict'

// Anyone can edit a backup, work out its hashes again and sign it with a new key. Only a key or a seal that was got
// some other way tells that from the tablet's own. The command, inspection and restore all judge it here.

export const readKey: Reader<string> = reader('', (text) => {
  const value = digitsOf(text)
  return /^[\da-f]{20}$/.test(value) ? { value } : { value: '', problem: phrase('key.malformed') }
})

const digitsOfKey = (key: string): string => digitsOf(longFingerprintOf(key))

/** The files with an entry that none of these keys has signed, directly or through the hashes. */
export function notCoveredBy(keys: readonly string[], files: readonly SignedFile[]): SignedFile[] {
  const covered = new Set(files.filter(({ key, signed }) => signed && keys.includes(digitsOfKey(key))))
  for (const { continues } of covered)
    for (const earlier of continues.flatMap((index) => files[index] ?? []))
      if (earlier.unbroken) covered.add(earlier)
  return files.filter((file) => !covered.has(file))
}

/** What the reader has brought to compare. */
export interface Compared {
  /** As `readKey` gives them. */
  keys: readonly string[]
  seals: readonly Sought[]
}

export interface Judgement {
  /** `unchecked` is whole in itself, from a signer that nothing vouches for. */
  outcome: 'checked' | 'unchecked' | 'notWhole' | 'mismatch'
  headline: Phrase
  reasons: Phrase[]
}

function mismatchesIn({ signers }: Verdict, { keys, seals }: Compared): Phrase[] {
  const given = keys.map((key) => inGroups(key, 5)).join(', ')
  return [
    ...(keys.length > 0 ? notCoveredBy(keys, signers) : []).map(({ name }) =>
      phrase('key.differs', { name, key: given }),
    ),
    ...seals.filter(({ intact }) => !intact).map(({ text }) => text),
  ]
}

/** A seal vouches for its own entry and, through the hashes, for all before it. */
function ofSigner({ header, signers, findings }: Verdict, { keys, seals }: Compared): Phrase | null {
  if (keys.length > 0) return null
  const sealed = findings.length === 0 ? Math.max(0, ...seals.map(({ entry }) => entry)) : 0
  if (sealed < header.last)
    return phrase(sealed > 0 ? 'signer.notCheckedAfter' : 'signer.notChecked', { entry: sealed })
  const anchored = signers.filter((_, index) => signers.some(({ continues }) => continues.includes(index)))
  return anchored.length < signers.length - 1 ? phrase('signer.notChecked') : null
}

export function judgementOf(verdict: Verdict, compared: Compared): Judgement {
  const { findings } = verdict
  const mismatches = mismatchesIn(verdict, compared)
  const seals = compared.seals.filter(({ intact }) => intact).map(({ text }) => text)
  const { first, header } = verdict
  const absent = compared.seals.filter(({ entry }) => entry === 0)
  // A handover backup alone says nothing either way of a paper that is older than it.
  if (first > 1 && absent.length > 0 && absent.length === mismatches.length)
    return {
      outcome: 'mismatch',
      headline: phrase('backup.sealNotInPart'),
      reasons: [
        phrase('seal.mayBeEarlier', { first, last: header.last, full: header.follows ?? '' }),
        ...findings,
        ...seals,
      ],
    }
  if (mismatches.length > 0)
    return {
      outcome: 'mismatch',
      headline: phrase('backup.mismatch'),
      reasons: [...mismatches, ...findings, ...seals],
    }
  const unchecked = ofSigner(verdict, compared)
  const signer = unchecked
    ? [unchecked, phrase('signer.howToCheck')]
    : compared.keys.length > 0
      ? [phrase('signer.checked')]
      : []
  const reasons = [...findings, ...seals, ...signer]
  if (findings.length > 0) return { outcome: 'notWhole', headline: phrase('backup.notWhole'), reasons }
  return unchecked
    ? { outcome: 'unchecked', headline: phrase('backup.whole.unchecked'), reasons }
    : { outcome: 'checked', headline: phrase('backup.whole'), reasons }
}

import { useMemo, useState, type ReactNode } from 'react'
import { OwnKey } from '../../../app/shared/OwnKey'
import { useStation } from '../../../app/shared/station'
import { writeCode } from '../../../exchange/code'
import { CODE_LIMITS } from '../../../exchange/packing'
import type { RecordPayload } from '../../../exchange/payloads'
import { dayOf } from '../../../station/time'
import { shareOrDownload, type Gone } from '../../../ui/hand-over'
import { Qr } from '../../../ui/Qr'
import { WhereItWent } from '../../../ui/WhereItWent'
import { t } from '../../../ui/words'

/** A device's record for the station: a QR code if it fits one, and a file either way. */
export function RecordCode({ record }: { record: RecordPayload }): ReactNode {
  const { secretKey } = useStation()
  const [gone, setGone] = useState<Gone | null>(null)
  const code = useMemo(() => writeCode(record, secretKey), [record, secretKey])
  const fits = code.length <= CODE_LIMITS.qrCharacters
  const name = `station-desk-${record.subject.replace(/[^\p{L}\p{N}]+/gu, '-')}-${dayOf(record.since)}.txt`
  const send = (): void =>
    void shareOrDownload(new File([`${code}\n`], name, { type: 'text/plain' })).then(setGone)
  return (
    <>
      {fits ? (
        <Qr text={code} label={t('record.code')} />
      ) : (
        <p className="notice-box">{t('record.tooLong')}</p>
      )}
      <p className="spread quiet">
        <OwnKey />
        <button type="button" className={fits ? 'link' : 'button main'} onClick={send}>
          {t('record.asFile')}
        </button>
      </p>
      <WhereItWent of={gone} />
    </>
  )
}

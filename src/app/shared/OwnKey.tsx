import { useMemo, type ReactNode } from 'react'
import { fingerprintOf, publicKeyOf } from '../../exchange/keys'
import { t } from '../../ui/words'
import { useStation } from './station'

/** This device's key, for the other end to compare by eye. */
export function OwnKey(): ReactNode {
  const { secretKey } = useStation()
  return t('more.key', { key: useMemo(() => fingerprintOf(publicKeyOf(secretKey)), [secretKey]) })
}

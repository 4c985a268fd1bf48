import type { ReactNode } from 'react'
import { version } from '../../../package.json'
import { PACKS } from '../../procedures'
import { t } from '../../ui/words'
import { PackList } from '../shared/PackList'
import { useStation } from '../shared/station'

/** The build is the hash in the entry script's name, which covers every other script, and so the packs too. */
export function versionText(): string {
  const script = document.querySelector<HTMLScriptElement>('script[type=module][src]')
  const build = /-([\w-]{8})\.js$/.exec(script?.src ?? '')?.[1]
  return t('version.is', { version, build: build ?? t('version.unbuilt') })
}

export function Version(): ReactNode {
  const { kind } = useStation()
  return (
    <section className="card stack narrow">
      <h1>{t('version.title')}</h1>
      <p className="lead">{versionText()}</p>
      <p className="quiet">{t(kind === 'inspection' ? 'version.lead.inspection' : 'version.lead')}</p>
      <h2>{t('version.packs')}</h2>
      <PackList packs={PACKS} />
    </section>
  )
}

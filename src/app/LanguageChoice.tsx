import { useState, type ReactNode } from 'react'
import LANGUAGES from 'virtual:languages'
import { whyStopped } from '../journal/format/refused'
import { isOffered, type Listed } from '../languages/listing'
import type { Phrase } from '../messages/phrase'
import { Pick } from '../ui/form/Pick'
import { chooseLanguage, ENGLISH_ID, presentReader, useLanguage } from '../ui/language'
import { Problem } from '../ui/Problem'
import { t } from '../ui/words'
import './language-choice.css'

/** In its own script, so that it can be found from any other, and in English, since its font may not be here yet. */
function Name({ of: language, anywhere }: { of: Listed | undefined; anywhere: boolean }): ReactNode {
  if (!language) return <span lang="en">English</span>
  const { name, englishName, tag, machineTranslated } = language
  const notes = [
    englishName,
    anywhere && !isOffered(language, 'station') && t('language.deviceOnly'),
    machineTranslated && t('language.machineTranslated'),
  ]
  return (
    <span>
      <span lang={tag}>{name}</span> <span className="quiet">{notes.filter(Boolean).join(' · ')}</span>
    </span>
  )
}

export function LanguageChoice(): ReactNode {
  const { tag } = useLanguage()
  const { person, place } = presentReader()
  const [fetching, setFetching] = useState<Listed>()
  const [failed, setFailed] = useState<{ times: number; problem?: Phrase }>({ times: 0 })
  const offered = LANGUAGES.filter((one) => isOffered(one, place))
  const listed = (id: string): Listed | undefined => offered.find((one) => one.id === id)

  async function pick(id: string): Promise<void> {
    setFetching(listed(id))
    setFailed(({ times }) => ({ times }))
    await chooseLanguage(id).catch((error: unknown) =>
      setFailed(({ times }) => ({ times: times + 1, problem: whyStopped(error) })),
    )
    setFetching((latest) => (latest?.id === id ? undefined : latest))
  }

  return (
    <div className="stack language-choice">
      <Pick
        // A choice that failed goes back to the language that is shown.
        key={failed.times}
        legend={t(person !== null && place === 'station' ? 'display.language.own' : 'display.language')}
        values={[ENGLISH_ID, ...offered.map(({ id }) => id)]}
        chosen={offered.find((one) => one.tag === tag)?.id ?? ENGLISH_ID}
        label={(id) => <Name of={listed(id)} anywhere={place === null} />}
        onPick={(id) => void pick(id)}
      />
      {fetching && <p role="status">{t('language.fetching', { language: fetching.englishName })}</p>}
      <Problem of={failed.problem} />
      {offered.some((one) => one.machineTranslated) && (
        <p className="quiet">{t('display.machineTranslated')}</p>
      )}
    </div>
  )
}

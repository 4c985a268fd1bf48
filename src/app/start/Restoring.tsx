import { useEffect, useState, type ReactNode } from 'react'
import { obstacleOfSigner } from '../../journal/dexie/backup/restorable'
import type { Parting } from '../../journal/dexie/backup/set-aside'
import { findSealIn } from '../../journal/format/check'
import { judgementOf } from '../../journal/format/signer'
import { phrase, type Phrase } from '../../messages/phrase'
import { Problem } from '../../ui/Problem'
import { t } from '../../ui/words'
import { forget } from '../open'
import type { Work } from '../shared/job'
import { useComparison, type Comparison } from '../verify/use-comparison'
import { abandon, check, isOnlyBooksInTheWay, kindOf, type Found, type RestoreProps } from './found'
import { SaveOwnBooks, type Saved } from './SetAside'
import { TakeUp, type TakeUpProps } from './TakeUp'

/** Over books that have parted from the backup, those are first saved in a file. */
function SetAsideAndTakeUp({ parting, ...rest }: TakeUpProps & { parting: Parting }): ReactNode {
  const [saved, setSaved] = useState<Saved>()
  return saved ? (
    <TakeUp {...rest} parting={parting} saved={saved} />
  ) : (
    <SaveOwnBooks parting={parting} onSaved={setSaved} />
  )
}

/** A restore code has been spent by now, so the advice for a file will not do. */
function obstacleIn(found: Found): Phrase | null {
  if (found.parting) return null
  if (!found.enrolment || !found.obstacle) return found.obstacle
  return phrase(isOnlyBooksInTheWay(found) ? 'division.restore.ownBooks' : 'division.restore.notWhole')
}

interface Props extends RestoreProps {
  work: Work<Found>
  /** Where the books come from, and what was found in them. It shows `inTheWay` after that. */
  children: (comparison: Comparison, inTheWay: ReactNode) => ReactNode
}

/** All of a restore that follows the check, wherever the files came from. */
export function Restoring({ work, onRestored, children }: Props): ReactNode {
  const { result } = work
  useEffect(() => () => abandon(result), [result])
  const comparison = useComparison(result?.verdict, (digits, job) =>
    findSealIn(result?.files ?? [], digits, job),
  )
  const unexpected = result && judgementOf(result.verdict, comparison).outcome === 'mismatch'
  const obstacle = result && (obstacleIn(result) ?? obstacleOfSigner(result.verdict, comparison.keys))
  const inTheWay = result && !result.parting && isOnlyBooksInTheWay(result) && kindOf(result.files)
  return (
    <>
      {children(
        comparison,
        <>
          {!unexpected && <Problem of={obstacle} />}
          {inTheWay === 'real' && (
            <button type="button" className="button listed" onClick={() => onRestored('real')}>
              {t('restore.openOwn')}
            </button>
          )}
          {result && inTheWay === 'practice' && (
            <button
              type="button"
              className="button listed"
              onClick={() => work.run((job) => forget('practice').then(() => check(result.files, job)))}
            >
              {t('restore.dropPractice')}
            </button>
          )}
        </>,
      )}
      {result &&
        !obstacle &&
        !unexpected &&
        !comparison.busy &&
        (result.parting ? (
          <SetAsideAndTakeUp
            {...result}
            parting={result.parting}
            keys={comparison.keys}
            onRestored={onRestored}
          />
        ) : (
          <TakeUp {...result} keys={comparison.keys} onRestored={onRestored} />
        ))}
    </>
  )
}

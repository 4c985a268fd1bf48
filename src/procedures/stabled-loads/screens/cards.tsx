import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { say, t } from '../../../ui/words'
import { standsText, stillToDo } from '../load'
import type { StabledLoad } from '../state'

const stepLink = ({ id }: StabledLoad, step: string, label: string): ReactNode => (
  <Link key={step} href={`/stable/${id}/${step}`} className="button">
    {label}
  </Link>
)

/** What is still to be done for a load, and its release. */
export function LoadButtons({ load }: { load: StabledLoad }): ReactNode {
  return (
    <div className="row screen-only">
      {stillToDo(load).map((step) =>
        step === 'remark' ? (
          <CommandButton key={step} command={{ type: 'noteLoadRemark', loadId: load.id }}>
            {t('stabled.do.remark')}
          </CommandButton>
        ) : (
          stepLink(load, step, t(`stabled.do.${step}`))
        ),
      )}
      {stepLink(load, 'checks', t('stabled.do.checks'))}
      {stepLink(load, 'release', t('stabled.do.release'))}
      <PutRightLink entry={load.id} look="link" />
      {stillToDo(load).includes('remark') && <p className="quiet">{t('stabled.remark.lead')}</p>}
    </div>
  )
}

export function LoadsNotConfirmed(): ReactNode {
  return useStation()
    .position.stabledLoads.filter(({ secured }) => !secured)
    .map((load) => (
      <div key={load.id} className="notice-box board-row">
        <p>
          <strong>{t('securing.notConfirmed')}</strong> {say(standsText(load))}
        </p>
        {stepLink(load, 'checks', t('stabled.do.secure'))}
      </div>
    ))
}

import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { Notices } from './about/Notices'
import { Version } from './about/Version'
import { Backup } from './backup/Backup'
import { Diary } from './books/Diary'
import { Ledger } from './books/Ledger'
import { Register } from './books/Register'
import { Export } from './export/Export'
import { PrintRange } from './export/PrintRange'
import { ChoosePack } from './inquiry/ChoosePack'
import { InquiryPack } from './inquiry/InquiryPack'
import { spanIn } from './inquiry/span'
import { PastBoard } from './inspect/PastBoard'
import { Flagged, Search } from './inspect/Search'
import { Papers } from './papers/Papers'
import { Rules } from './rules/Rules'
import { allScreens, type Guard } from './shared/screens'
import { Verify } from './verify/Verify'

/** The screens for reading the books: the same at a station, at a siding and in a backup. `guard` may ask for a PIN first. */
export function readingRoutes(guard: Guard = (screen) => screen): ReactNode {
  return (
    <>
      <Route path="/rules" component={Rules} />
      <Route path="/more/version" component={Version} />
      <Route path="/more/notices" component={Notices} />
      <Route path="/register/:section?/:day?">
        {({ section, day }) => guard(<Register sectionId={section} day={day} />)}
      </Route>
      <Route path="/ledger">{guard(<Ledger />)}</Route>
      <Route path="/ledger/on/:day">{({ day }) => guard(<Ledger day={day} />)}</Route>
      <Route path="/diary">{guard(<Diary />)}</Route>
      <Route path="/diary/on/:day">{({ day }) => guard(<Diary day={day} />)}</Route>
      <Route path="/papers/:entry">{({ entry }) => guard(<Papers number={Number(entry)} />)}</Route>
      <Route path="/inspect">{guard(<Search />)}</Route>
      <Route path="/inspect/flags">{guard(<Flagged />)}</Route>
      <Route path="/inspect/board/:day?/:time?">
        {({ day, time }) => guard(<PastBoard day={day} time={time} />)}
      </Route>
      <Route path="/inspect/pack">{guard(<ChoosePack />)}</Route>
      <Route path="/inspect/pack/of/:entry">
        {({ entry }) => guard(<InquiryPack scope={{ entry: Number(entry) }} />)}
      </Route>
      <Route path="/inspect/pack/from/:from/:to">
        {(address) => {
          const span = spanIn(address)
          return guard(span ? <InquiryPack scope={span} /> : <ChoosePack />)
        }}
      </Route>
      {allScreens().map((one) => one.readingRoutes?.(guard))}
      <Route path="/verify">{guard(<Verify />)}</Route>
      <Route path="/backup">{guard(<Backup />)}</Route>
      <Route path="/export">{guard(<Export />)}</Route>
      <Route path="/export/:book/:from/:to">{(range) => guard(<PrintRange {...range} />)}</Route>
    </>
  )
}

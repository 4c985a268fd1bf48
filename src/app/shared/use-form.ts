import { use, useMemo } from 'react'
import { useLocation } from 'wouter'
import { useDraft, type Texts } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'
import { InPlaceContext } from '../../ui/form/in-place'
import { SHARED_FIELDS } from './kept-fields'
import { allScreens } from './screens'
import { useStation } from './station'

/** A form whose draft belongs to this station and this screen. `part` tells apart the forms that share a screen. */
export function useForm(defaults: Texts = {}, part = ''): Form {
  const { kind } = useStation()
  const [location] = useLocation()
  const { path = location, answered } = use(InPlaceContext) ?? {}
  const lists = useMemo(() => [SHARED_FIELDS, ...allScreens().flatMap(({ drafts }) => drafts ?? [])], [])
  return new Form(useDraft(`${kind}:${path}${part}`, lists, answered), defaults)
}

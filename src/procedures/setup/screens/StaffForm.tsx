import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { NewPinFields, readNewPin } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { phrase } from '../../../messages/phrase'
import { put, ROLES } from '../../../station/setup'
import { readName } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { SetupForm } from './SetupForm'

export function StaffForm({ staffId }: { staffId?: string }): ReactNode {
  const { setup } = useStation().position
  const [newId] = useState(() => crypto.randomUUID())
  const old = setup.staff.find(({ id }) => id === staffId)
  const form = useForm({ name: old?.name, roles: old?.roles.join() })
  const name = form.read('name', readName)
  const roles = form.read('roles', () => {
    const value = ROLES.filter((role) => form.list('roles').includes(role))
    return value.length > 0 ? { value } : { value, problem: phrase('typed.choose') }
  })
  const staff = put(setup.staff, { id: old?.id ?? newId, name, roles })
  return (
    <SetupForm
      help="setUpStaff"
      form={form}
      title={old?.name ?? t('setup.addStaff')}
      setup={{ ...setup, staff }}
      newPin={old ? undefined : readNewPin(form)}
      submitLabel={t('save')}
    >
      <TextField name="name" label={t('field.fullName')} wide />
      <Choice name="roles" several options={optionsOf(ROLES, (role) => t(`role.${role}`))} />
      {old ? (
        <div className="row">
          <Link href={`/pin/${old.id}`} className="button">
            {t('pin.title')}
          </Link>
          <Link href={`/setup/remove/${old.id}`} className="button">
            {t('setup.remove')}
          </Link>
        </div>
      ) : (
        <NewPinFields />
      )}
    </SetupForm>
  )
}

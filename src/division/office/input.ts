// Nothing from an address or a form is used until it has passed a schema here.
import * as z from 'zod/mini'
import { STORED } from '../../station/stored'
import { Problem } from './problem'

/** PostgreSQL cannot store a NUL. Tabs and line ends are let through. */
export const CONTROLS = /(?![\t\n\r])\p{Cc}/gu

export const text = (most: number = STORED.name): z.ZodMiniString<string> =>
  z.string('This is needed.').check(
    z.maxLength(most, `This may have ${most} characters at most.`),
    z.refine((value) => value.search(CONTROLS) < 0, 'This has a character that cannot be used.'),
  )

export const textOrNone = (most?: number): z.ZodMiniType<string> => z._default(text(most), '')

const NOT_A_NUMBER = 'This must be a whole number.'
export const count: z.ZodMiniType<number> = z.pipe(
  z.string(NOT_A_NUMBER).check(z.regex(/^\d{1,9}$/, NOT_A_NUMBER)),
  z.transform(Number),
)

export const pageNumber: z.ZodMiniType<number> = z._default(
  count.check(z.refine((page) => page >= 1, 'Pages begin at 1.')),
  1,
)

export const oneOf = <const Option extends string>(options: readonly Option[]): z.ZodMiniType<Option> =>
  z.literal(options, 'Choose one of those offered.')

export function read<Shape extends z.core.$ZodShape>(
  shape: Shape,
  given: unknown,
): z.output<z.ZodMiniObject<Shape>> {
  const result = z.object(shape).safeParse(given ?? {})
  if (result.success) return result.data
  const [issue] = result.error.issues
  throw new Problem(400, issue?.message ?? '', issue?.path[0]?.toString())
}

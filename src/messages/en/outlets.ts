/** Getting a file off the tablet. */
export const outlets = {} as const

type Own = typeof outlets

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

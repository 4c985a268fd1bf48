/** What each form is for. */
export const help = {} as const

type Own = typeof help

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

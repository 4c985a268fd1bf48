/** The app’s version, and the notices of what it bundles. */
export const about = {} as const

type Own = typeof about

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

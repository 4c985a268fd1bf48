/** The notices of what the app bundles. */
export const about = {
  'notices.title': 'Third-party notices',
  'notices.lead': 'Station Desk includes this code and these fonts, under their makers’ licences.',
} as const

type Own = typeof about

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

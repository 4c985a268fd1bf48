/** The app's version, and the notices of what it bundles. */
export const about = {
  'version.title': 'Version and rule packs',
  'version.is': 'Station Desk {version}, build {build}',
  'version.unbuilt': 'in development',
  'version.lead':
    'Devices that show the same build have the same app and the same rules. Quote it when you report a fault.',
  'version.lead.inspection':
    'This is the app on this device. The rules that a station’s own tablet had are in “Changes to the rules”, under More.',
  'version.packs': 'Each pack, and the amendment that it was written from',
  'notices.title': 'Third-party notices',
  'notices.lead': 'Station Desk includes this code and these fonts, under their makers’ licences.',
} as const

type Own = typeof about

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

// Choosing a language. These are loaded after the board.
export const languages = {
  'display.language': 'Language',
  'display.language.own': 'Your language, whenever you sign in',
  'display.machineTranslated':
    'No railway staff have checked a machine-translated language. Where it differs, the English governs. Forms stay in English.',
  'language.machineTranslated': 'machine-translated',
  'language.deviceOnly': 'for the in-charge’s device',
  'language.fetching': 'Fetching {language}…',
  'language.offline':
    '{language} is not on this device yet, and there is no network. Choose it once with a network, and it will then work offline.',
  'language.notServed':
    '{language} could not be fetched: the host answered {answer}. If an update is waiting, take it and choose again.',
  'language.unreadable':
    'What came for {language} could not be read. Check that this network needs no sign-in, and choose it again.',
  'language.noRoom': '{language} could not be kept on this device. Free some storage, and choose it again.',
} as const

type Own = typeof languages

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

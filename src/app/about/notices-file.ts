// Shared with the build, which writes the file.

/** Some hosts refuse a file with no extension. */
export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt'

/** Between one notice and the next. Each starts with a line that names its packages. */
export const NOTICE_RULE = `\n${'='.repeat(100)}\n\n`

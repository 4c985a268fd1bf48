/** The frame of a form's help. Each procedure has its own texts, in `help.ts`. */
export const help = {
  'help.dialog.open': 'Help',
  'help.dialog.title': 'What this step is for',
  'help.dialog.ours':
    'No railway rule in the packs prescribes this step. It follows Station Desk’s own reading or precaution.',
} as const

type Own = typeof help

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

/** Getting a file off the tablet. */
export const outlets = {
  'backup.about':
    'A full backup holds everything, and is due every {days} days. A handover backup holds what is new since then. Send each file off this tablet: a copy that stays here is lost with it.',
  'backup.make.full': 'Make a full backup',
  'backup.make.as-due': 'Make a handover backup',
  'backup.done.part': 'Keep it with {full}.',
  'backup.private':
    'Anyone who has the file can read the books, with their PNs and signatures. It holds no PIN and no secret key.',
  'backup.make.rest': 'Send the remaining parts',
  'backup.done.full': 'It needs no earlier backup.',
  'backup.stayed':
    'Still only on this tablet, in Downloads, and lost if the tablet is. Send or copy it elsewhere, with any other parts:',
  'backup.copiedOff': 'I have copied it off this tablet',

  'outlet.title': 'Send the backup',
  'outlet.lead': 'It is ready. Choose an app that takes it off this tablet, such as mail or a drive.',
  'outlet.parts':
    'Parts sent: {sent} of {of}. It is a backup only when all have gone. You can stop, and send the rest later.',
  'outlet.file': '{name}, {megabytes} MB',
  'outlet.one': 'Send the file',
  'outlet.part': 'Send part {number} of {of}',
  'outlet.download': 'Save to Downloads',
  'outlet.cancelled': 'Not sent: no app was chosen.',
  'outlet.failed': '{why} Try again, or save it to Downloads and send it from there.',
  'share.failed': 'The browser could not share it ({cause}).',
  'went.shared': '{name} was given to the app that you chose. Check there that it went.',
  'went.shared.parts': 'All {of} parts were given to the app that you chose. Check there that they went.',
  'went.downloads': '{name} went to Downloads, on this device.',
  'went.downloads.parts': 'Some or all of the {of} parts went only to Downloads, on this device.',

  'folder.title': 'Back up to a folder by itself',
  'folder.about':
    'Choose a folder on a memory card, or one that is copied elsewhere: any other is lost with the tablet. The board then writes to it at each handover, and every {minutes} minutes.',
  'folder.chosen':
    'The board writes to “{name}” at each handover, and every {minutes} minutes if there is anything new.',
  'folder.unsupported': 'This browser cannot write to a folder. Back up at each handover instead.',
  'folder.choose': 'Choose a folder',
  'folder.another': 'Choose another folder',
  'folder.stop': 'Stop writing to it',

  'restore.lead':
    'For a new tablet. Choose the latest full backup with all its parts, and the latest handover backup after it, or everything in the backup folder. They are verified before anything is restored.',
  'file.chosenMany': 'Files chosen: {count}.',
  'file.leftOut': 'Left out: {name} is cut short. The other files hold all its entries.',
  'file.leftOut.later':
    'Left out: {name} is cut short. It was to reach entry {last}, and the other files reach {reached}. If there is a whole copy, add it.',
  'file.leftOut.because': 'Left out: {reason}',
} as const

type Own = typeof outlets

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

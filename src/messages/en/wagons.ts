export const wagons = {
  'wagons.hint': 'Type the numbers, or paste a list or a table.',
  'wagons.read': '{count} {count|one:vehicle|other:vehicles}. The last is {last}.',
  'wagons.otherLast': 'The last vehicle given above is {lastVehicle}. Check which is right.',
  'wagons.useLast': 'Use {last} as the last vehicle',
  'wagons.show': 'Check each wagon',
  'wagons.passedOver': 'Not taken as wagons: {lines}',
  'wagons.none': 'There is no wagon’s number in this.',
  'wagons.line': 'Line {place}: {problem}',
  'wagons.noNumber': '“{text}” has no wagon’s number. Add it, or take the line out.',
  'wagons.unclear':
    '{figures} can be read more than one way. Write each wagon’s number without spaces, on a line of its own.',
  'wagons.rounded':
    'A spreadsheet has shortened a number to {figures}. Format its column as a number, and copy it again.',
  'wagons.notAWagon':
    '{figures} is taken as a detail of the wagon beside it. If it is a wagon, give it a line of its own.',
  'wagons.twice': '{wagon} is listed more than once.',
  'wagons.serialsJump':
    'The serial numbers go from {from} to {to}. Check that no wagon is missing or out of order.',
} as const

export const refusals = {
  'typed.needed': 'This is needed.',
  'typed.choose': 'Choose one.',
  'typed.tooLong': 'This has {length} characters. The most is {limit}.',
  'typed.whole': 'Give a whole number from 1 to {most}.',
  'typed.length': 'Give the length in kilometres, such as 2.4.',
  'typed.pin': 'A PIN is 4 to 8 digits.',
  'typed.pinsDiffer': 'The two PINs differ.',
  'typed.pn': 'A PN is 1 to 4 digits.',
  'typed.engine': 'Give the engine’s number, such as 27367, WAG7 27367 or 31234+31235.',
  'typed.engineUnmarked':
    '{engine} is too short for a railway engine. For a siding’s own, put its owner’s mark first, such as SAN 312.',
  'typed.ownEngine':
    '{engine} has a short number, so it is taken as a siding’s own engine. If that is right, carry on.',
  'typed.vehicle': 'Give the vehicle’s number.',
  'typed.notElevenDigits': '{wagon} is not an 11-digit number. Older stock differs, so it is accepted.',
  'typed.checkDigit': 'The check digit of {wagon} does not agree. Read it again; if it is right, carry on.',
  'typed.wagon': 'Wagon {place}: {problem}',
  'typed.tooManyWagons': 'This lists {count} wagons. The most is {limit}.',
  'typed.kilometreWord':
    '“{word}” is not part of a kilometre. Give only the place, such as 2.450 or 245/12-14.',
  'typed.kilometre': 'Give a kilometre, such as 2.450, 2/450 or 245/12-14.',
  'typed.figuresApart':
    'These figures can be read more than one way. Write one place, such as 118.460, or a range, such as 245/12-14.',
  'typed.range': 'That is over {most} km long. Write both ends in full, such as 245.400-245.600.',
  'typed.reading': 'km {from} to {to}',
  'typed.point': 'Give one kilometre, such as 240.350, or the station’s masts, such as 240/12-14.',
  'typed.outsideSection':
    'That is outside this block section, km {from} to {to}. Ask again, or correct the set-up.',
  'typed.time': 'Give a 24-hour time, such as 2135 or 21:35.',
  'typed.twoReadings':
    'That can be read two ways: {one}, or {other}. Write both ends in full, such as 39/900-40/100.',
  'typed.future': 'That time has not come yet.',
  'typed.yesterday': 'That time has not come yet today, so it is taken as yesterday’s.',
  'typed.justAhead': 'That is a little ahead of this clock, so it is taken as now, {time}.',
  'typed.date': 'Give a date that exists, day first, such as 21.12.2026.',
  'typed.justOutside':
    'That is just outside this block section, km {from} to {to}. If it lies on the next one, report that line too.',

  'pin.wrong': 'That PIN is wrong.',
  'pin.wait': 'Too many wrong PINs. Try again in {seconds} {seconds|one:second|other:seconds}.',
  'pin.none': 'This person has no PIN on this tablet. Use “Forgotten PIN” to set one.',
  'notRecorded.full':
    'Not recorded: the tablet’s storage is full. Your entry is still here. Free some space and try again.',
  'notRecorded.other':
    'Not recorded: the tablet could not store it ({cause}). Your entry is still here. Try again.',
  'notRecorded.tooLong': 'Not recorded: the entry would be longer than the limit of {limit} characters.',

  'refusal.needed': 'This is needed.',
  'refusal.notOnDuty': 'Only the SM on duty, {name}, can do this.',
  'refusal.sectionHeld': '{pilot} holds the section {section}.',
  'refusal.engineOut': 'That engine is already out, as {pilot}.',
  'refusal.pnNeeded': 'A Private Number is needed.',
  'refusal.theirPnNeeded': 'Their Private Number is needed.',
  'refusal.pnSameAsLast': '{pn} is the same as the last PN given. Cancel it and use the next.',
  'refusal.pnSameFromGiver': '{name} gave {pn} last time. Ask for the next PN.',
  'refusal.notComplete': 'The pilot is not complete, so the section stays held.',
  'refusal.timeTooEarly': 'That is earlier than the step before, at {time}.',
  'refusal.arrivedBeforeLeaving': 'It cannot arrive before it left.',
  'refusal.shuntingNotAsked':
    'This permission is for a pilot standing in a siding and not already holding the section.',
  'refusal.alreadyOpen': 'A station is already set up on this tablet.',
  'refusal.tooMany.sections': 'A station can have at most {limit} sections.',
  'refusal.tooMany.staff': 'A station can have at most {limit} staff. Remove someone who has left first.',
  'refusal.tooMany.receptionLines': 'A station can have at most {limit} reception lines.',
  'refusal.tooMany.reliefs':
    'The staff list is at its limit of {limit}, relief SMs included. A listed SM must take over, and remove staff who have left.',
  'refusal.tooMany.items': '“{field}” can list at most {limit}.',
  'refusal.tooMany.noted': 'This one goes in the diary only, so keep track of it on paper.',
} as const

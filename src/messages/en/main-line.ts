export const mainLine = {
  'procedure.follows': 'Follows {source}.',
  'procedure.noBlockSections': 'This needs the station’s block sections, and none is set up yet.',
  'runningLine.single': '{section} single line',
  'runningLine.up': '{section} Up line',
  'runningLine.down': '{section} Down line',
  'runningLine.named': '{section} {name}',
  smOf: 'SM {station}',

  'rules.title': 'The rules to hand',
  'rules.search': 'Search by word or clause',
  'rules.search.example': 'Such as gates, or 4.12.2',
  'rules.count': '{count} {count|one:clause|other:clauses}. These are our summaries; the rule book governs.',
  'rules.none': 'No clause has all of those words.',
  'rules.ours': 'Station Desk’s readings and precautions',
  'rules.ours.about': 'These are our own. They are not railway rules.',
  'rules.noAmendment': 'amendment not known',
  'rules.notFollowed': 'Not followed here',

  'refusal.switchedOff': 'This procedure is switched off in the station’s set-up.',
  'refusal.noSuchLine': 'That line is not in the set-up.',
  'refusal.notOpen': 'That is no longer open.',
  'refusal.alreadyDone': 'That is already recorded, or is not needed here.',
  'refusal.blockSectionBusy':
    'A procedure is open, or a party is listed, in {section}. It cannot be changed in that way yet.',
  'refusal.packBusy': '{procedure} is open on the board, so its rules cannot change yet.',
  'refusal.packMissing':
    '{procedure} is switched off, because this app does not have the rule pack “{id}” that the set-up names. Update the app, or choose another pack in the set-up.',
  'refusal.tooMany.blockSections': 'A station can have at most {limit} block sections.',

  'paper.topSpeed': 'No faster than {speed}.',

  'receive.signals': 'Reception signals',

  'party.add': 'Add a party',
  'refusal.noSuchParty': 'That party is no longer on the list.',
  'refusal.tooMany.pilots': 'The board holds at most {limit} pilots. Record those that are home.',
  'declare.pn': 'PN {pn}.',
  'declare.onLine': '{line}: {state}',
  'track.atKm': 'at km {km}',
  'track.placeUnknown': 'at an unknown km',

  'track.crewTold': 'Crew told',

  'declare.setupChanged': 'Set-up changed in this duty:',
  'line.single': 'single line',
  'line.up': 'Up line',
  'line.down': 'Down line',
} as const

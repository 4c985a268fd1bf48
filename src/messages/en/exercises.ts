export const exercises = {
  'exercises.title': 'Exercises',
  'exercises.lead':
    'Each takes a few minutes on the real screens, with the next step written above them. Make up any number that is asked for. The PIN is 1234.',
  'exercises.begin': 'Begin',
  'exercises.resetFirst': 'Reset the practice station first',
  'exercise.first-pilot': 'A first pilot',
  'exercise.first-pilot.about': 'Out to Cement Siding and home, under One Pilot Only.',
  'exercise.failure': 'A failure of communication',
  'exercise.failure.about': 'No means of speaking to Fertiliser Siding works, and a pilot has to go.',
  'exercise.push-back': 'A push-back',
  'exercise.push-back.about': 'A goods train has stalled, with two gates and a patrol behind it.',
  'coach.step': 'Step {step} of {steps}.',
  'coach.done': 'Done.',
  'coach.stop': 'Stop',
  'coach.more': 'More exercises',
  'coach.first.send':
    'On Cement Siding, tap “Send”. Use engine 70211, last vehicle 30091234565 and PN {pn}. Then “Issue and print”.',
  'coach.first.left':
    'The Loco Pilot has the papers. On the board, tap “Left the station” for your pilot. No second pilot can be sent: tap “Why”.',
  'coach.first.receive': 'It has done its work and is coming back. Tap “Receive”, and choose a line for it.',
  'coach.first.arrive': 'It is in, complete. Tap “Complete, line clear”, and sign as the in-charge.',
  'coach.end.first-pilot': 'The line is clear again. Open the Register: the row has written itself.',
  'coach.failure.declare': 'Under “Out of course”, tap “Communication failed”, and choose Fertiliser Siding.',
  'coach.failure.send':
    'No pilot is on that line, so one may go. On Fertiliser Siding tap “Send”, with engine 27001, last vehicle 61250619336 and PN {pn}.',
  'coach.failure.left':
    'Its authority covers out and back, and is entered in red. On the board, tap “Left the station”.',
  'coach.failure.arrive':
    'Nothing is heard until it is home. Tap “Arrived at station”, and sign as the in-charge.',
  'coach.failure.restore': 'The telephone works again. Tap “Restored” on Fertiliser Siding.',
  'coach.end.failure': 'The Register shows the trip in red, between the failure and its end.',
  'coach.pushBack.ask':
    'Under “Out of course”, tap “Push back a train”. Goods train DKN left here for Samplegarh and has stalled at km 248 on a clear day. It has its air brake and brake van. Its Guard telephones, and will ride in the leading vehicle.',
  'coach.pushBack.permit': 'Have each gate closed, warn the patrol, and give the permission with PN {pn}.',
  'coach.pushBack.admit': 'Read the order out. On the board, tap “Receive it”.',
  'coach.pushBack.arrive': 'The Guard reports it in, complete. On the board, record its arrival.',
  'coach.end.push-back':
    'The block section is no longer closed for it. The Diary has each step, with its time.',
} as const

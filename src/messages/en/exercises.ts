export const exercises = {
  'exercises.lead':
    'Each takes a few minutes on the real screens, with the next step written above them. Make up any name or number that the step does not give. The PIN is 1234.',
  'exercises.begin': 'Begin',
  'exercises.resetFirst': 'Reset the practice station first',
  'exercise.first-pilot': 'A first pilot',
  'exercise.first-pilot.about': 'Out to Cement Siding and home, under One Pilot Only.',
  'exercise.slip': 'A slip, put right',
  'exercise.slip.about': 'Strike out a report, correct a number, and cancel the authority that bears it.',
  'exercise.rake': 'A rake',
  'exercise.rake.about': 'Empties arrive, are loaded in Fertiliser Siding, and leave.',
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
    'The Loco Pilot has the papers, so go “Back to the board”. No second pilot can be sent there: tap “Why”. Then tap “Left the station” for your pilot.',
  'coach.first.receive': 'It has done its work and is coming back. Tap “Receive”, and choose a line for it.',
  'coach.first.arrive':
    'It is in, complete. On its own card, tap “Complete, line clear”, and sign as the in-charge.',
  'coach.end.first-pilot': 'The line is clear again. Open the Register: the row has written itself.',
  'coach.slip.send':
    'On Cement Siding, tap “Send”. Use engine 70211, last vehicle 30091234565 and PN {pn}. Then “Issue and print”.',
  'coach.slip.left':
    'Go “Back to the board”, and make the slip: tap “Left the station”, though the pilot has not moved.',
  'coach.slip.strike':
    'The board shows a move that never happened. Among the last entries, tap “Put right” beside it. Then “Strike out”, choose “Tapped by mistake”, and “Strike it out”.',
  'coach.slip.correct':
    'The Loco Pilot says that the engine is 70217. On the authority’s step, tap “Correct”, then “Engine”. Type that number, choose “Mistyped”, and “Correct it”.',
  'coach.slip.cancel':
    'The books are right, but the paper is not. Tap “Cancel it, to issue another”. You have the paper back, so confirm that, and “Cancel the authority”.',
  'coach.end.slip':
    'The line is clear for a fresh authority. Nothing was rubbed out: the Diary shows the old and the new.',
  'coach.rake.enter':
    'Rake {rake} has just arrived, with 42 BCN wagons, “Empty”. Under the diagram tap “Rakes”, then “Enter a rake”, and “Record”.',
  'coach.rake.send':
    'On the “Board”, tap “Send” on Fertiliser Siding. Under “Train” tap {rake}, so that the rake goes with the pilot. Use engine 27001, leading, last vehicle 61250619336 and PN {pn}. Then “Issue and print”.',
  'coach.rake.left': 'The Loco Pilot has the papers. Go “Back to the board”, and tap “Left the station”.',
  'coach.rake.placed':
    'The in-charge reports it in, by the siding telephone, with PN 19. On the card of engine 27001, tap “Complete, line clear”. That also places the rake.',
  'coach.rake.release':
    'The siding has loaded it. Under “Rakes”, tap “Released” for {rake}, choose “Loaded”, and “Record”.',
  'coach.rake.permit':
    'On the “Board”, tap “Permit return”. Under “Load” tap {rake}. The engine leads, with last vehicle 61250619336. Use PN {pn}, and “Give permission”.',
  'coach.rake.back': 'Read the permission out. The pilot starts: tap “Left siding”.',
  'coach.rake.home':
    'It is coming in. Tap “Receive”, and admit it to Line 3 by shunt signal. It arrives complete: say so, sign as the in-charge, and “Record arrival”.',
  'coach.rake.gone': 'The rake leaves as a train. Under “Rakes”, tap “Rake has left”, and “Record”.',
  'coach.end.rake':
    'Open “Statement of rakes”. The pilot’s own entries gave the times of placing and drawing out.',
  'coach.failure.declare': 'Under “Out of course”, tap “Communication failed”, and choose Fertiliser Siding.',
  'coach.failure.send':
    'No pilot is on that line, so one may go. On Fertiliser Siding tap “Send”, with engine 27001, last vehicle 61250619336 and PN {pn}.',
  'coach.failure.left':
    'Its authority covers out and back, and is entered in red. On the board, tap “Left the station”.',
  'coach.failure.arrive':
    'Nothing is heard until it is home. It is in now: on its own card tap “Complete, line clear”, and sign as the in-charge.',
  'coach.failure.restore': 'The telephone works again. Tap “Restored” on Fertiliser Siding.',
  'coach.end.failure': 'The Register shows the trip in red, between the failure and its end.',
  'coach.pushBack.ask':
    'Under “Out of course”, tap “Push back a train”. Goods train DKN left here for Samplegarh and has stalled at km 248 on a clear day. It has its air brake and brake van. Its Guard telephones, and will ride in the leading vehicle.',
  'coach.pushBack.permit':
    'Each gateman reports the gate closed: type a name, and tap “It is closed”. The patrol answers: tap “Warned”. No train is behind, so confirm that, use PN {pn}, and “Permit, and read out”.',
  'coach.pushBack.admit':
    'Read the order out, then “Back to the board” and “Receive it”. Line 3 is clear, and its points are set. On a double line it needs a memo: “Issue and print”.',
  'coach.pushBack.arrive':
    'The Guard reports it in, complete, and the block section clear. Tap “Back to the board”, then “Arrived at Demopuram”, and “Record”.',
  'coach.end.push-back':
    'The block section is no longer closed for it. The Diary has each step, with its time.',
} as const

type Own = typeof exercises

declare module '../catalogue' {
  interface Catalogue extends Own {}
}

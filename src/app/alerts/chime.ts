const NOTES_HZ = [880, 660, 880, 660]
const NOTE_SECONDS = 0.3

let audio: AudioContext | undefined

/** A browser stays silent until the page has been touched once. */
export function chime(): void {
  audio ??= new AudioContext()
  void audio.resume()
  const tone = new OscillatorNode(audio, { type: 'triangle' })
  const start = audio.currentTime
  for (const [index, hertz] of NOTES_HZ.entries())
    tone.frequency.setValueAtTime(hertz, start + index * NOTE_SECONDS)
  tone.connect(audio.destination)
  tone.start(start)
  tone.stop(start + NOTES_HZ.length * NOTE_SECONDS)
}

import { CODE_LIMITS } from '../../exchange/packing'
import { textOfFile } from '../../exchange/text-file'
import { phrase, type Phrase } from '../../messages/phrase'

// Where the text of a code comes from: the camera, a picture or a file.

const LOOK_EVERY_MS = 150
const MOST_PICTURE_BYTES = 20_000_000
const MOST_PIXELS_ACROSS = 2400

async function qrIn(picture: CanvasImageSource, width: number, height: number): Promise<string | undefined> {
  const scale = Math.min(1, MOST_PIXELS_ACROSS / Math.max(width, height))
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  })
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context || canvas.width === 0) return undefined
  context.drawImage(picture, 0, 0, canvas.width, canvas.height)
  // The reader is large, so it is loaded only now. It is in the precache, like everything else.
  const { readQr } = await import('./read-qr')
  return readQr(context.getImageData(0, 0, canvas.width, canvas.height))
}

/** Shows the camera, and reports each code that comes into view, until the signal says stop. */
export async function watchCamera(
  video: HTMLVideoElement,
  signal: AbortSignal,
  onCode: (text: string) => void,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1920 } },
  })
  try {
    video.srcObject = stream
    let last: string | undefined
    while (!signal.aborted) {
      const text = await qrIn(video, video.videoWidth, video.videoHeight)
      if (text !== undefined && text !== last) onCode(text)
      last = text ?? last
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS))
    }
  } finally {
    for (const track of stream.getTracks()) track.stop()
  }
}

export async function codeInFile(file: File): Promise<string | Phrase> {
  const isPicture = file.type.startsWith('image/')
  // UTF-16 takes two bytes a character.
  const limit = isPicture ? MOST_PICTURE_BYTES : CODE_LIMITS.characters * 2
  if (file.size > limit) return phrase('code.fileTooLarge', { kilobytes: limit / 1000 })
  if (file.size === 0) return phrase('code.fileEmpty')
  try {
    if (!isPicture) return textOfFile(new Uint8Array(await file.arrayBuffer()))
    const picture = await createImageBitmap(file)
    return (await qrIn(picture, picture.width, picture.height)) ?? phrase('code.noneInPicture')
  } catch {
    return phrase('code.fileUnreadable')
  }
}

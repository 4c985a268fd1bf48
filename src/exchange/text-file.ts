/** For a file that starts so, whether it is UTF-8 or has been saved as UTF-16 on the way. It drops a byte-order mark. */
export function decoderFor([first, second]: Uint8Array): TextDecoder {
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0)
  return new TextDecoder(littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8')
}

export const textOfFile = (bytes: Uint8Array): string => decoderFor(bytes).decode(bytes)

/** Undefined if the text is not JSON. */
export function jsonIn(text: string, parse: (json: string) => unknown = JSON.parse): unknown {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

const [QUOTE, BACKSLASH] = [0x22, 0x5c]

/** Where JSON first has brackets within brackets more than `most` deep, if it does. It looks without parsing. */
export function nestedBeyond(text: string, most: number): number | null {
  let [at, depth] = [0, 0]
  for (; at < text.length && depth <= most; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE)
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) {
        if (text.charCodeAt(at) === BACKSLASH) at++
      }
    else if (code === 0x7b || code === 0x5b) depth++
    else if (code === 0x7d || code === 0x5d) depth--
  }
  return depth > most ? at : null
}

/** How the name of every file from a station starts. */
export const fileNameStart = (code: string, practice: boolean): string =>
  ['station-desk', practice && 'practice', ...code.split(/[^\p{L}\p{M}\p{N}]+/u)].filter(Boolean).join('-')

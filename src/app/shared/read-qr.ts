import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import wasm from 'zxing-wasm/reader/zxing_reader.wasm?url'

// Left to itself, the library fetches its WebAssembly from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasm } })

export async function readQr(image: ImageData): Promise<string | undefined> {
  const [found] = await readBarcodes(image, { formats: ['QRCode'], maxNumberOfSymbols: 1, tryHarder: true })
  return found?.text
}

import { createCanvas, loadImage } from '@napi-rs/canvas'
import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'

const wasm = readFileSync('node_modules/zxing-wasm/dist/reader/zxing_reader.wasm')
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } })

interface ShareSheet {
  shared: File[]
  backsOut: boolean
}

/** As the Web Share specification has it: a share needs a tap, and backing out is an AbortError. */
function standInForSharing() {
  const sheet: ShareSheet = { shared: [], backsOut: false }
  Object.assign(window, { sheet })
  Object.assign(navigator, {
    canShare: () => true,
    share({ files = [] }: ShareData) {
      if (!navigator.userActivation.isActive) return Promise.reject(new DOMException('', 'NotAllowedError'))
      if (sheet.backsOut) return Promise.reject(new DOMException('', 'AbortError'))
      sheet.shared.push(...files)
      return Promise.resolve()
    },
  })
}

export async function shareSheetOn(page: Page) {
  await page.evaluate(standInForSharing)
  const sheet = await page.evaluateHandle(() => Reflect.get(window, 'sheet') as ShareSheet)
  return {
    backOut: (backsOut: boolean) => sheet.evaluate((one, to) => void (one.backsOut = to), backsOut),
    count: () => sheet.evaluate(({ shared }) => shared.length),
    async last() {
      const url = await sheet.evaluate(
        ({ shared }) =>
          new Promise<string>((resolve) => {
            const reader = new FileReader()
            reader.onload = () => resolve(reader.result as string)
            reader.readAsDataURL(shared.at(-1) ?? new Blob())
          }),
      )
      return Buffer.from(url.replace(/^.*?,/, ''), 'base64')
    },
  }
}

/** What a printer's app would get, and what the in-charge's device would read from it. */
export async function examine(png: Buffer) {
  const image = await loadImage(png)
  const { width, height } = image
  const pen = createCanvas(width, height).getContext('2d')
  pen.drawImage(image, 0, 0)
  const pixels = pen.getImageData(0, 0, width, height)
  const colours = new Set(new Uint32Array(pixels.data.buffer))
  const [found] = await readBarcodes(pixels as ImageData, { formats: ['QRCode'] })
  const isWhite = (x: number, y: number, across: number, down: number) =>
    x >= 0 && x + across <= width && pen.getImageData(x, y, across, down).data.every((part) => part === 255)
  if (!found) return { width, height, colours, code: null }

  const { topLeft, topRight } = found.position
  const modules = 17 + 4 * Number((JSON.parse(found.extra) as { Version: string }).Version)
  const dots = Math.round((topRight.x - topLeft.x) / modules)
  // The reader's corners may be a dot out.
  const [margin, side] = [4 * dots - 1, modules * dots]
  const [left, top] = [topLeft.x - margin, topLeft.y - margin]
  const quiet =
    [top, topLeft.y + side + 1].every((y) => isWhite(left, y, side + 2 * margin, margin - 1)) &&
    [left, topLeft.x + side + 1].every((x) => isWhite(x, top, margin - 1, side + 2 * margin))
  const whole = Math.abs(topRight.x - topLeft.x - side) <= 1
  return { width, height, colours, code: { text: found.text, modules, dots, whole, quiet } }
}

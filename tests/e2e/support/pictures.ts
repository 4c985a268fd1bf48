import { createCanvas, loadImage } from '@napi-rs/canvas'
import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import { giveShareSheet } from './android'

const wasm = readFileSync('node_modules/zxing-wasm/dist/reader/zxing_reader.wasm')
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } })

export async function shareSheetOn(page: Page) {
  const sheet = await page.evaluateHandle(giveShareSheet, 1)
  return {
    backOut: (backsOut: boolean) =>
      sheet.evaluate((one, to) => void (one.next = to ? 'cancelled' : 'chosen'), backsOut),
    count: () => sheet.evaluate(({ received }) => received.length),
    async last() {
      const url = await sheet.evaluate(
        ({ received }) =>
          new Promise<string>((resolve) => {
            const reader = new FileReader()
            reader.onload = () => resolve(reader.result as string)
            reader.readAsDataURL(received.at(-1) ?? new Blob())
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

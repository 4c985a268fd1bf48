// Copies a form that the browser has laid out onto a canvas, one dot to a CSS pixel. An SVG's `foreignObject` would do
// it all, but cannot use the page's fonts, and needs a `data:` address, which the page's policy forbids.
// It knows what the forms are made of: text, borders, lists and paths. Every ink comes out black.

import { dotsPerModule } from '../../exchange/qr'

type Pen = CanvasRenderingContext2D

const SIDES = ['top', 'right', 'bottom', 'left'] as const

/** On and off, in widths of the line. */
const DASHES: Partial<Record<string, [on: number, off: number]>> = { dotted: [1, 2], dashed: [4, 3] }

function paintBorders(pen: Pen, element: Element, style: CSSStyleDeclaration): void {
  for (const side of SIDES) {
    // A screen may have rounded it down to its own pixels.
    const width = Math.ceil(parseFloat(style.getPropertyValue(`border-${side}-width`)))
    if (!width) continue
    const upright = side === 'left' || side === 'right'
    for (const box of element.getClientRects()) {
      const [left, top] = [Math.round(box.left), Math.round(box.top)]
      const [right, bottom] = [Math.round(box.right), Math.round(box.bottom)]
      const [x, y] = [side === 'right' ? right - width : left, side === 'bottom' ? bottom - width : top]
      const length = upright ? bottom - top : right - left
      const [on = length, off = 0] =
        DASHES[style.getPropertyValue(`border-${side}-style`)]?.map((widths) => widths * width) ?? []
      for (let at = 0; at < length; at += on + off) {
        const run = Math.min(on, length - at)
        if (upright) pen.fillRect(x, y + at, width, run)
        else pen.fillRect(x + at, y, run, width)
      }
    }
  }
}

function takeFont(pen: Pen, { fontWeight, fontSize, fontFamily }: CSSStyleDeclaration): TextMetrics {
  pen.font = `${fontWeight} ${fontSize} ${fontFamily}`
  return pen.measureText('x')
}

const LETTERS = new Intl.Segmenter()

/** A word's part on each line that it is on. It is never cut finer, so that Devanagari keeps its joins. */
function partsOf(node: Text, word: string, start: number): Range[] {
  const rangeOf = (from: number, length: number): Range => {
    const range = new Range()
    range.setStart(node, from)
    range.setEnd(node, from + length)
    return range
  }
  const whole = rangeOf(start, word.length)
  if (whole.getClientRects().length < 2) return [whole]
  const parts: Range[] = []
  for (const { segment, index } of LETTERS.segment(word)) {
    const [letter, last] = [rangeOf(start + index, segment.length), parts.at(-1)]
    if (last && boxOf(last).top === boxOf(letter).top) last.setEnd(node, letter.endOffset)
    else parts.push(letter)
  }
  return parts
}

/** A range that begins a line also has an empty box at the end of the line before. */
const boxOf = (range: Range): DOMRect =>
  [...range.getClientRects()].find(({ width }) => width > 0) ?? range.getBoundingClientRect()

function paintText(pen: Pen, node: Text, style: CSSStyleDeclaration): void {
  const { fontBoundingBoxAscent: ascent } = takeFont(pen, style)
  for (const { 0: word, index } of node.data.matchAll(/\S+/g))
    for (const part of partsOf(node, word, index)) {
      const { left, top } = boxOf(part)
      const text = style.textTransform === 'uppercase' ? part.toString().toUpperCase() : part.toString()
      pen.fillText(text, Math.round(left), Math.round(top + ascent))
    }
}

function paintMarker(pen: Pen, item: Element, style: CSSStyleDeclaration): void {
  const place = [...(item.parentElement?.children ?? [])].indexOf(item) + 1
  const marker = style.listStyleType === 'decimal' ? `${place}. ` : '• '
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = takeFont(pen, style)
  const { left, top } = item.getBoundingClientRect()
  const baseline = top + (parseFloat(style.lineHeight) + ascent - descent) / 2
  pen.fillText(marker, Math.round(left - pen.measureText(marker).width), Math.round(baseline))
}

/** A signature is stroked. A QR code is filled, with whole dots to a module; false if there are too few. */
function paintDrawing(pen: Pen, svg: SVGSVGElement, style: CSSStyleDeclaration): boolean {
  const { left, top, width } = svg.getBoundingClientRect()
  const size = svg.viewBox.baseVal.width
  const isCode = svg.matches('.qr')
  const scale = isCode ? dotsPerModule(size, Math.round(width)) : width / size
  if (scale === null) return false
  const path = new Path2D(svg.querySelector('path')?.getAttribute('d') ?? '')
  pen.save()
  pen.translate(Math.round(left + (width - size * scale) / 2), Math.round(top))
  pen.scale(scale, scale)
  Object.assign(pen, { lineWidth: parseFloat(style.strokeWidth), lineCap: 'round', lineJoin: 'round' })
  if (isCode) pen.fill(path)
  else pen.stroke(path)
  pen.restore()
  return true
}

/** False if a code had to be left out. */
function paintElement(pen: Pen, element: Element): boolean {
  const style = getComputedStyle(element)
  if (style.display === 'none') return true
  if (element instanceof SVGSVGElement) return paintDrawing(pen, element, style)
  paintBorders(pen, element, style)
  if (style.display === 'list-item' && style.listStyleType !== 'none') paintMarker(pen, element, style)
  for (const child of element.childNodes) if (child instanceof Text) paintText(pen, child, style)
  return [...element.children].map((child) => paintElement(pen, child)).every(Boolean)
}

/** A little above half, which keeps thin strokes whole. */
const LIGHTEST_INK = 150

/** A thermal printer's app would turn grey into speckles. */
function dropGreys(pen: Pen): void {
  const image = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height)
  const { data } = image
  for (let at = 0; at < data.length; at += 4)
    data[at] = data[at + 1] = data[at + 2] = (data[at + 1] ?? 0) < LIGHTEST_INK ? 0 : 255
  pen.putImageData(image, 0, 0)
}

export interface Painted {
  canvas: HTMLCanvasElement
  /** Its QR code would not have scanned, and its place is empty. */
  lacksCode: boolean
}

export function paint(element: Element, dots: number): Painted {
  const { left, top, height } = element.getBoundingClientRect()
  const canvas = Object.assign(document.createElement('canvas'), { width: dots, height: Math.ceil(height) })
  const pen = canvas.getContext('2d', { willReadFrequently: true })
  if (!pen) throw new Error('The browser gave no canvas')
  pen.fillStyle = '#fff'
  pen.fillRect(0, 0, canvas.width, canvas.height)
  pen.fillStyle = '#000'
  pen.translate(-Math.round(left), -Math.round(top))
  const lacksCode = !paintElement(pen, element)
  dropGreys(pen)
  return { canvas, lacksCode }
}

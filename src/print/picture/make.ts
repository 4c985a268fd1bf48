import { paint, type Painted } from './paint'

/** What a 58 mm and an 80 mm thermal printer put across the roll. */
export const WIDTHS = ['384', '576'] as const
export type Width = (typeof WIDTHS)[number]

export interface Picture extends Painted {
  file: File
}

export interface PictureSet {
  each: Picture[]
  /** All the forms on one length of roll, where there are several and they fit one canvas. */
  together: Picture | null
}

/** Dots: a metre and a half of roll. A canvas much taller fails on some tablets. */
const LONGEST = 12_000

async function pictureOf(element: Element, width: Width, name: string): Promise<Picture> {
  const painted = paint(element, Number(width))
  const png = await new Promise<Blob | null>((resolve) => painted.canvas.toBlob(resolve, 'image/png'))
  if (!png) throw new Error('The browser made no picture')
  return { ...painted, file: new File([png], `${name}-${width}.png`, { type: 'image/png' }) }
}

/** From the sheets in `layout`, which is `width` pixels wide. */
export async function makePictures(layout: Element, width: Width, name: string): Promise<PictureSet> {
  // Laying it out is what starts a font loading, such as that of a name in Devanagari.
  layout.getBoundingClientRect()
  await document.fonts.ready
  const sheets = [...layout.querySelectorAll('.sheet')]
  const fitsOne = sheets.length > 1 && layout.getBoundingClientRect().height <= LONGEST
  const [together, ...each] = await Promise.all([
    fitsOne ? pictureOf(layout, width, name) : null,
    ...sheets.map((sheet, index) => pictureOf(sheet, width, `${name}-${index + 1}`)),
  ])
  return { each, together }
}

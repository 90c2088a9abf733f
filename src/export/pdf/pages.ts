import { buffer } from 'node:stream/consumers'
import type { Paper } from '../paper'
import { BatchedDocument } from './batched-document'
import type { Fonts } from './fonts'
import { INK, RULE, STYLES, type Box } from './style'
import { Typesetter, type Paragraph } from './typesetter'

const MARGIN = 36
const FOOTER = 18
const RUNNING_HEAD = 22

/** The summary, or a pair's pages: what one person takes from the printer. */
interface Section {
  title: string
  pages: number
}

/** A document being written from top to bottom. */
export class Pages {
  readonly doc: PDFKit.PDFDocument
  readonly type: Typesetter
  readonly left = MARGIN
  /** Where the next thing goes. */
  y = MARGIN
  private readonly sections: Section[] = []

  /** `name` is in every page's footer, and so is `alert`. */
  constructor(
    private readonly name: string,
    private readonly alert: string,
    paper: Paper,
    fonts: Fonts
  ) {
    this.doc = new BatchedDocument({
      size: paper.toUpperCase(),
      margin: 0,
      // The default, Helvetica, is a file beside pdfkit, which a bundle does not have.
      font: '',
      autoFirstPage: false,
      bufferPages: true,
      displayTitle: true,
      lang: 'en',
      info: { Title: `${name}: route sheets`, Creator: 'Tandem' }
    })
    this.type = new Typesetter(this.doc, fonts)
  }

  get width(): number {
    return this.doc.page.width - 2 * MARGIN
  }

  get right(): number {
    return this.doc.page.width - MARGIN
  }

  /** The height left on this page. */
  get room(): number {
    return this.doc.page.height - MARGIN - FOOTER - this.y
  }

  /** The height of a page that continues a section. */
  get fullRoom(): number {
    return this.room + this.y - MARGIN - RUNNING_HEAD
  }

  beginSection(title: string): void {
    this.sections.push({ title, pages: 1 })
    this.doc.addPage().outline.addItem(title)
    this.y = MARGIN
  }

  turn(): void {
    const section = this.sections[this.sections.length - 1]
    section.pages++
    this.doc.addPage()
    this.type.draw({ text: `${section.title}, continued`, style: STYLES.heading }, this.left, MARGIN)
    this.y = MARGIN + RUNNING_HEAD
  }

  keepTogether(height: number): void {
    if (height > this.room) this.turn()
  }

  /** Takes the page's width for `height`, on the next page if need be. */
  reserve(height: number): Box {
    this.keepTogether(height)
    this.y += height
    return { x: this.left, y: this.y - height, width: this.width, height }
  }

  write(paragraph: Paragraph, width = this.width): void {
    for (const line of this.type.wrap(paragraph, width))
      this.type.drawLines([line], this.left, this.reserve(line.height).y)
  }

  rule(y: number, strong = false, from = this.left): void {
    this.doc.moveTo(from, y).lineTo(this.right, y)
    this.doc.lineWidth(strong ? 0.9 : 0.4).stroke(strong ? INK : RULE)
  }

  finish(): Promise<Buffer> {
    const total = this.doc.bufferedPageRange().count
    let number = 0
    for (const { title, pages } of this.sections)
      for (let sheet = 1; sheet <= pages; sheet++) {
        this.doc.switchToPage(number++)
        this.drawFooter(`${title}, sheet ${sheet} of ${pages}  ·  Page ${number} of ${total}`)
      }
    this.doc.end()
    return buffer(this.doc)
  }

  private drawFooter(place: string): void {
    const y = this.doc.page.height - MARGIN - FOOTER / 2
    const alert = { text: this.alert, style: { ...STYLES.alert, size: STYLES.small.size } }
    this.type.draw({ text: this.name, style: STYLES.small }, this.left, y, 'left', 0.4 * this.width)
    this.type.draw(alert, this.left + this.width / 2, y, 'centre')
    this.type.draw({ text: place, style: STYLES.small }, this.right, y, 'right')
  }
}

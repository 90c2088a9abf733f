import PDFDocument from 'pdfkit'

/**
 * pdfkit allocates a buffer for every drawing operator, and a large day has half a million. This keeps them as
 * text, and hands each page's over at once.
 */
export class BatchedDocument extends PDFDocument {
  private operators: string[] = []
  private target?: PDFKit.PDFPage

  override addContent(operator: string): this {
    if (this.page !== this.target) this.handOver()
    this.operators.push(operator)
    return this
  }

  override end(): void {
    this.handOver()
    super.end()
  }

  private handOver(): void {
    this.target?.write(this.operators.join('\n'))
    this.operators = []
    this.target = this.page
  }
}

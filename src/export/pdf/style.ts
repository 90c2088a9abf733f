// Lengths are points. Nothing on a sheet depends on colour, and no grey of text is too pale for a photocopy.

export const INK = '#111418'
export const MUTED = '#4a5058'
export const RULE = '#aab0b8'
export const SHADE = '#eff1f4'
export const PAPER_WHITE = '#ffffff'
export const ALERT = '#a3261c'

export interface Style {
  size: number
  bold: boolean
  colour: string
}

export const STYLES = {
  title: { size: 20, bold: true, colour: INK },
  heading: { size: 12, bold: true, colour: INK },
  figure: { size: 13, bold: true, colour: INK },
  strong: { size: 9, bold: true, colour: INK },
  body: { size: 9, bold: false, colour: INK },
  quiet: { size: 9, bold: false, colour: MUTED },
  small: { size: 7.5, bold: false, colour: MUTED },
  label: { size: 7.5, bold: true, colour: INK },
  alert: { size: 9, bold: true, colour: ALERT }
} as const satisfies Record<string, Style>

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** An AssemblyScript module, compiled by `scripts/webassembly.mjs`. */
declare module '*?webassembly' {
  export const base64: string
  /** For each `declare const`, the bytes that hold its value. It is false until their lowest bit is set. */
  export const constants: Record<string, number[]>
}

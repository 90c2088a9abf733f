function parsed(url: string): URL | undefined {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/** Whether the address is on this computer. */
export function isLocal(url: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(parsed(url)?.hostname ?? '')
}

/** Whether `url` is on the server of a tile template, where Leaflet puts a, b or c for `{s}`. */
export function isTileOf(template: string, url: string): boolean {
  const origin = parsed(url)?.origin
  return (
    Boolean(origin) && [...'abc'].some((letter) => parsed(template.replace('{s}', letter))?.origin === origin)
  )
}

import { relative } from 'node:path'

const SUFFIX = '?modulePath'
const PREFIX = '\0module-path:'

/**
 * Builds `import path from './worker?modulePath'` as one more entry beside the others. electron-vite's own
 * plugin does not nest, and our utility processes start workers; it also relies on `import.meta.dirname`,
 * which Node 18 lacks.
 */
export const modulePathChunks = {
  name: 'module-path-chunks',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (!source.endsWith(SUFFIX)) return
    const module = await this.resolve(source.slice(0, -SUFFIX.length), importer)
    if (!module) this.error(`${importer} imports ${source}, which does not exist`)
    return `${PREFIX}${module.id}.js`
  },
  load(virtualId) {
    if (!virtualId.startsWith(PREFIX)) return
    const id = virtualId.slice(PREFIX.length, -'.js'.length)
    const fileName = `${relative('src', id).replace(/\.ts$/, '').replace(/\W+/g, '-')}.js`
    this.emitFile({ type: 'chunk', id, fileName })
    return `import { join } from 'node:path'\nexport default join(__dirname, ${JSON.stringify(fileName)})`
  }
}

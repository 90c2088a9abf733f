// Outside electron-vite (in tests and benchmarks), this gives `import path from './worker?modulePath'` its
// meaning: the path of that module, bundled for plain Node.
import { build } from 'esbuild'
import { join, relative, resolve } from 'node:path'
import { ALIASES } from './aliases.mjs'
import { writeCached } from './cache.mjs'
import { root } from './run.mjs'
import { WEBASSEMBLY, webAssemblyModule } from './webassembly.mjs'

const SUFFIX = /\?modulePath$/

/** Bundles a TypeScript module into the cache, and returns the bundle's path. */
export async function bundle(entry) {
  const outfile = join(root, '.cache', 'bundles', `${relative(root, entry).replace(/\W+/g, '-')}.cjs`)
  const { outputFiles } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node20',
    alias: ALIASES,
    loader: { '.ttf': 'dataurl' },
    external: ['@playwright/test', 'electron'],
    plugins: [{ name: 'module-path', setup }]
  })
  writeCached(outfile, outputFiles[0].contents)
  return outfile
}

async function pathModule(id) {
  return `export default ${JSON.stringify(await bundle(id.replace(SUFFIX, '').replace(/(\.ts)?$/, '.ts')))}`
}

function setup(esbuild) {
  esbuild.onResolve({ filter: WEBASSEMBLY }, ({ path, resolveDir }) => ({
    path: resolve(resolveDir, path),
    namespace: 'webassembly'
  }))
  esbuild.onLoad({ filter: /./, namespace: 'webassembly' }, async ({ path }) => ({
    contents: await webAssemblyModule(path)
  }))
  esbuild.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
    path: resolve(resolveDir, path),
    namespace: 'module-path'
  }))
  esbuild.onLoad({ filter: /./, namespace: 'module-path' }, async ({ path }) => ({
    contents: await pathModule(path)
  }))
}

export const modulePathPlugin = {
  name: 'module-path',
  enforce: 'pre',
  load: (id) => (SUFFIX.test(id) ? pathModule(id) : undefined)
}

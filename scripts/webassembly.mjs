// Gives `import base64 from './kernel/index?webassembly'` its meaning: that AssemblyScript module, compiled with
// the `allocator.ts` beside it. The result is cached by the contents of its folder, since compiling takes some seconds.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { writeCached } from './cache.mjs'
import { root } from './run.mjs'

export const WEBASSEMBLY = /\?webassembly$/

const FLAGS = [
  '-O3',
  '--noAssert',
  ...['--enable', 'simd'],
  // The kernel allocates at its start and never frees, so it needs no collector.
  ...['--runtime', 'stub'],
  // The kernels of a search's threads share one memory, which the host makes.
  ...['--enable', 'threads', '--importMemory', '--sharedMemory', '--maximumMemory', '65536'],
  // Unit tests check every array index as the kernel runs. The product leaves the checks out, for speed.
  ...['--uncheckedBehavior', process.env.VITEST ? 'never' : 'always'],
  // Functions keep their names, for profiles and stack traces.
  '--debug'
]

/** In Binaryen's expressions. */
const INLINED_SIZE = 260

function sourcesBeside(entry) {
  const names = readdirSync(dirname(entry), { recursive: true }).filter((name) => name.endsWith('.ts'))
  return names.sort().map((name) => join(dirname(entry), name))
}

function allocatorFlags(entry) {
  const allocator = relative(root, join(dirname(entry), 'allocator')).replaceAll('\\', '/')
  return [`${allocator}.ts`, '--use', `__new=${allocator}/allocate`]
}

async function compile(entry) {
  const hash = createHash('sha256').update(`${FLAGS} ${INLINED_SIZE}`)
  const compiler = join(root, 'node_modules', 'assemblyscript', 'package.json')
  for (const path of [compiler, ...sourcesBeside(entry)]) hash.update(readFileSync(path))
  const cached = join(root, '.cache', 'webassembly', `${hash.digest('hex')}.wasm`)
  if (existsSync(cached)) return readFileSync(cached)

  const asc = await import('assemblyscript/asc')
  let bytes
  const { error, stderr } = await asc.main(
    [
      relative(root, entry),
      '--baseDir',
      root,
      '--outFile',
      'kernel.wasm',
      ...allocatorFlags(entry),
      ...FLAGS
    ],
    {
      writeFile: (name, contents) => void (name.endsWith('.wasm') && (bytes = Buffer.from(contents)))
    }
  )
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`)
  bytes = await withSmallFunctionsInlined(bytes)
  writeCached(cached, bytes)
  return bytes
}

/** V8 does not inline within WebAssembly, and the compiler inlines only the very smallest functions. */
async function withSmallFunctionsInlined(bytes) {
  const { default: binaryen } = await import('assemblyscript/binaryen')
  const module = binaryen.readBinary(bytes)
  module.setFeatures(
    binaryen.Features.SIMD128 |
      binaryen.Features.Atomics |
      binaryen.Features.MutableGlobals |
      binaryen.Features.BulkMemory |
      binaryen.Features.BulkMemoryOpt |
      binaryen.Features.SignExt |
      binaryen.Features.NontrappingFPToInt
  )
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE)
  module.runPasses(['inlining-optimizing'])
  return Buffer.from(module.emitBinary())
}

/** The JavaScript that stands for an import of `path`, which ends in `?webassembly`. */
export async function webAssemblyModule(path) {
  const bytes = await compile(path.replace(WEBASSEMBLY, '.ts'))
  return `export default ${JSON.stringify(bytes.toString('base64'))}`
}

const PREFIX = '\0webassembly:'

/** For Vite and Vitest. */
export const webAssemblyPlugin = {
  name: 'webassembly',
  enforce: 'pre',
  // Vite's ids have forward slashes, also on Windows.
  resolveId: (source, importer) =>
    WEBASSEMBLY.test(source) ? PREFIX + resolve(dirname(importer), source).replaceAll(sep, '/') : undefined,
  load(id) {
    if (!id.startsWith(PREFIX)) return undefined
    const path = id.slice(PREFIX.length)
    for (const source of sourcesBeside(path)) this.addWatchFile(source)
    return webAssemblyModule(path)
  }
}

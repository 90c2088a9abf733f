// Gives `import { base64, constants } from './kernel/index?webassembly'` its meaning: that AssemblyScript module,
// compiled with the `allocator.ts` beside it. The result is cached by the contents of its folder, since compiling takes
// some seconds.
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

/**
 * The largest functions that each pass inlines, in Binaryen's expressions. The smallest go first, so that a short
 * function with many calls has grown before it is judged. One pass would copy it, and all that it calls, to each of
 * its callers, and such large functions make a step a tenth slower.
 */
const INLINED_SIZES = [50, 100, 200, 400]

const I32_CONST = 0x41
/** A number that the code has no other use for, and the last four of its five bytes in LEB128. The first is free. */
const MARKER = { value: 0x5aa55a80, lastBytes: [0xb5, 0x95, 0xd5, 0x05] }
/** LEB128 allows padding, so a zero can take the marker's place without moving the code. */
const LONG_ZERO = [0x80, 0x80, 0x80, 0x80, 0x00]

function sourcesBeside(entry) {
  const names = readdirSync(dirname(entry), { recursive: true }).filter((name) => name.endsWith('.ts'))
  return names.sort().map((name) => join(dirname(entry), name))
}

function allocatorFlags(entry) {
  const allocator = relative(root, join(dirname(entry), 'allocator')).replaceAll('\\', '/')
  return [`${allocator}.ts`, '--use', `__new=${allocator}/allocate`]
}

async function compile(entry) {
  const hash = createHash('sha256').update(`${FLAGS}`)
  const compiler = join(root, 'node_modules', 'assemblyscript', 'package.json')
  for (const path of [compiler, join(root, 'scripts', 'webassembly.mjs'), ...sourcesBeside(entry)])
    hash.update(readFileSync(path))
  const cached = join(root, '.cache', 'webassembly', `${hash.digest('hex')}.js`)
  if (existsSync(cached)) return readFileSync(cached, 'utf8')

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
  const { code, constants } = await finish(bytes)
  const source = `export const base64 = '${code.toString('base64')}', constants = ${JSON.stringify(constants)}`
  writeCached(cached, Buffer.from(source))
  return source
}

async function finish(bytes) {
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
  // V8 does not inline within WebAssembly, and the compiler inlines only the very smallest functions.
  for (const size of INLINED_SIZES) {
    binaryen.setAlwaysInlineMaxSize(size)
    module.runPasses(['inlining-optimizing'])
  }
  return withOpenConstants(binaryen, module)
}

/**
 * V8 reads an imported constant from memory at each use, but folds one that stands in the code, and drops the branches
 * that it rules out. So each import becomes a `false` in the code, and `constants` tells the importer where.
 */
function withOpenConstants(binaryen, module) {
  const imported = Array.from({ length: module.getNumGlobals() }, (_, i) =>
    binaryen.getGlobalInfo(module.getGlobalByIndex(i))
  ).filter((global) => global.module)
  for (const [i, { name }] of imported.entries()) {
    module.removeGlobal(name)
    module.addGlobal(name, binaryen.i32, false, module.i32.const(MARKER.value + i))
  }
  module.runPasses(['simplify-globals', 'remove-unused-module-elements'])

  const code = Buffer.from(module.emitBinary())
  const constants = {}
  for (const [i, { base }] of imported.entries()) {
    const marker = Buffer.from([I32_CONST, 0x80 + i, ...MARKER.lastBytes])
    constants[base] = []
    for (let at = code.indexOf(marker); at >= 0; at = code.indexOf(marker, at)) {
      code.set(LONG_ZERO, at + 1)
      constants[base].push(at + 1)
    }
  }
  return { code, constants }
}

/** The JavaScript that stands for an import of `path`, which ends in `?webassembly`. */
export function webAssemblyModule(path) {
  return compile(path.replace(WEBASSEMBLY, '.ts'))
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

// npm run bench -- [NAME] ARGUMENTS runs bench/NAME.ts. With no name it runs the engine's benchmark.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bundle } from './bundle.mjs'

const entryOf = (name) => fileURLToPath(new URL(`../bench/${name}.ts`, import.meta.url))
const words = process.argv.slice(2)
const name = /^[\w-]+$/.test(words[0] ?? '') && existsSync(entryOf(words[0])) ? words.shift() : 'engine'
const { status } = spawnSync(process.execPath, [await bundle(entryOf(name)), ...words], { stdio: 'inherit' })
process.exitCode = status ?? 1

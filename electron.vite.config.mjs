import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { existsSync } from 'node:fs'
import { ALIASES } from './scripts/aliases.mjs'
import { modulePathChunks } from './scripts/module-path.mjs'

// The targets are those of Electron 25, the oldest runtime. Every library is bundled.
const node = { target: 'node18', externalizeDeps: false }

export default defineConfig({
  main: {
    plugins: [modulePathChunks],
    resolve: { alias: ALIASES },
    build: {
      ...node,
      rolldownOptions: {
        // The command line shares its chunks with the app, but loads none that needs Electron.
        input: {
          index: 'src/main/index.ts',
          ...(existsSync('src/cli/index.ts') && { cli: 'src/cli/index.ts' })
        },
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' }
      }
    }
  },
  preload: { build: node },
  renderer: existsSync('src/renderer/index.html') && {
    plugins: [vue()],
    build: { target: 'chrome114', minify: true, assetsInlineLimit: 0 }
  }
})

// An ESLint rule that holds the imports between the folders of `src` to one direction.
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { root } from './run.mjs'

const CORE = ['solver', 'import', 'export', 'roads', 'project']

/** What each folder may import, beside itself and libraries. "NAME types" allows `import type` alone. */
const ALLOWED = {
  model: [],
  ...Object.fromEntries(CORE.map((folder) => [folder, ['model', 'node']])),
  cli: ['model', ...CORE, 'node'],
  main: ['model', ...CORE, 'preload', 'node', 'electron'],
  preload: ['model', 'electron'],
  renderer: ['model', 'preload types', 'vue']
}

const folderOf = (path) => relative(join(root, 'src'), path).split(sep)[0]

function layerOf(source, importer) {
  if (source.startsWith('.'))
    return Object.keys(ALLOWED).find((name) => name === folderOf(resolve(dirname(importer), source)))
  if (isBuiltin(source)) return 'node'
  if (/^electron\b/.test(source)) return 'electron'
  if (/^(vue|pinia)$/.test(source)) return 'vue'
}

export const layers = {
  create(context) {
    const from = folderOf(context.filename)
    const check = (node) => {
      const to = typeof node.source?.value === 'string' && layerOf(node.source.value, context.filename)
      if (!to || to === from || ALLOWED[from]?.includes(to)) return
      if ((node.importKind ?? node.exportKind) === 'type' && ALLOWED[from]?.includes(`${to} types`)) return
      context.report({ node, message: `${from} may not import ${to}: see docs/architecture.md` })
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check }
  }
}

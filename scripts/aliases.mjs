import { fileURLToPath } from 'node:url'

/** On Node, fontkit's Unicode tables are a file beside its code, which a bundle lacks. This build inlines them. */
export const ALIASES = {
  '#binary-trie': fileURLToPath(
    new URL('../node_modules/unicode-properties/binaryTrie.browser.js', import.meta.url)
  )
}

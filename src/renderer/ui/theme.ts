import { readonly, ref, type Ref } from 'vue'

const query = matchMedia('(prefers-color-scheme: dark)')
const dark = ref(query.matches)
query.addEventListener('change', ({ matches }) => (dark.value = matches))

/** Whether the window is dark. It follows the system. */
export function useDark(): Readonly<Ref<boolean>> {
  return readonly(dark)
}

/** Reading a style makes the browser work out all those that are pending, so each is read once. */
const tokens: Record<string, string> = {}

/** The value of a design token, for drawing on a canvas. What is computed from it follows the scheme. */
export function token(name: `--${string}`): string {
  const key = `${name} ${dark.value}`
  return (tokens[key] ??= getComputedStyle(document.documentElement).getPropertyValue(name).trim())
}

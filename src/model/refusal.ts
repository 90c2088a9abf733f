import type { ZodType } from 'zod'

/** Input that Tandem will not take. The message is for the user: it names the cause and the place. */
export class Refusal extends Error {
  override name = 'Refusal'
}

/**
 * Checks `value` against `schema`, or refuses with the first fault's path. `subject` names the input, and
 * `hint` may add to the refusal of an unknown key.
 */
export function parseOrRefuse<T>(
  schema: ZodType<T>,
  value: unknown,
  subject: string,
  hint?: (key: string, path: string[]) => string
): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [issue] = result.error.issues
  const path = issue.path.map(String)
  if (issue.code === 'unrecognized_keys')
    throw new Refusal(
      `${subject}: unknown key ${[...path, issue.keys[0]].join('.')}${hint?.(issue.keys[0], path) ?? ''}`
    )
  throw new Refusal([subject, path.join('.'), issue.message].filter(Boolean).join(': '))
}

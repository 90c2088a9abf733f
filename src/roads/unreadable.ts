const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'is not there. It may have been moved or deleted.',
  EISDIR: 'is a folder.',
  EACCES: 'may not be read by this user.',
  EPERM: 'may not be read by this user.'
}

/** A failure of the file system, in words that follow a file's name. Nothing for any other error. */
export function unreadable(error: unknown): string | undefined {
  const { code, syscall } = error as NodeJS.ErrnoException
  return code && syscall ? (CAUSES[code] ?? `cannot be read (${code}).`) : undefined
}

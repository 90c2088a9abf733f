// How the contract travels over Electron's IPC. A method's name is "feature.method".

export const CHANNELS = {
  /** Window to main, answered by a `Reply`: name, ticket, payload. */
  call: 'tandem:call',
  /** Main to window: the call's ticket, progress. */
  progress: 'tandem:progress',
  /** Window to main: the name of a notice that now has a listener. */
  listen: 'tandem:listen',
  /** Main to window: name, ticket, payload. */
  notice: 'tandem:notice',
  /** Window to main: the notice's ticket, and the message of a listener's failure. */
  heard: 'tandem:heard'
} as const

/** The preload script reads the methods' names from these arguments, and so loads no schemas. */
export const CALLS_FLAG = '--tandem-calls='
export const NOTICES_FLAG = '--tandem-notices='

/** Electron would put its own words before a thrown error's message. */
export type Reply = { result: unknown } | { failure: string }

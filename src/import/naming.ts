import { Refusal } from '../model/refusal'

/** Puts the file's name before the message of any refusal. */
export function naming<T>(fileName: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${fileName}: ${error.message}`, { cause: error }) : error
  }
}

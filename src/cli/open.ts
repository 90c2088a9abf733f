import { Refusal } from '../model/refusal'

/** What `tandem` does with no command. */
export function openApp(): Promise<void> {
  return Promise.reject(new Refusal('The app is not built yet.'))
}

import { app } from 'electron'
import type { appContract } from '../../preload/contract/app'
import type { Handlers } from '../../preload/contract/define'
import { enableCommands } from '../menu'
import { INTERNET } from '../network'

export const appHandlers: Handlers<typeof appContract> = {
  info: () => ({ version: app.getVersion(), internet: INTERNET }),
  enableCommands
}

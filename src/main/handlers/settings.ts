import type { Handlers } from '../../preload/contract/define'
import type { settingsContract } from '../../preload/contract/settings'
import { changeSettings, settings } from '../settings'

export const settingsHandlers: Handlers<typeof settingsContract> = { get: settings, set: changeSettings }

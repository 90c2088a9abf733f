// npm runs this after an install in a clone, before packing, and when it installs from a git URL.
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './run.mjs'
import { ensureBuilt, npmIn } from './setup.mjs'

/**
 * In `npm install --global GIT_URL`, npm 11 prepares a temporary clone with a second global install. That
 * replaces the package's folder, Electron included, with a link to the clone, which is then deleted. So,
 * once the second install is over, this puts the folder back for npm to unpack into.
 */
function mendGlobalGitInstall() {
  const {
    npm_config_global: global,
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: inner
  } = process.env
  if (global !== 'true' || inner || !basename(root).startsWith('git-clone')) return
  const { name, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name)
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return
  unlinkSync(folder)
  mkdirSync(folder)
  npmIn(folder, ['install', '--no-save', `electron@${peerDependencies.electron}`])
}

ensureBuilt()
mendGlobalGitInstall()

import { app } from 'electron'
import { join } from 'node:path'
import type { Project } from '../model/project'
import type { OpenedProject } from '../preload/contract/projects'
import { readProjectFile } from '../project/file'
import { Library } from '../project/library'
import { messageOf } from './log'
import { notify } from './notices'

export const library = new Library(join(app.getPath('userData'), 'projects'))

/** A project from outside is copied into the library, so that autosave never writes to the planner's file. */
export async function adopt(project: Project): Promise<OpenedProject> {
  return { id: await library.create(project), project }
}

/** Opens a file that the system hands over. */
export async function openFromSystem(path: string): Promise<void> {
  try {
    notify('projects', 'onOpened', await adopt(await readProjectFile(path)))
  } catch (error) {
    notify('app', 'onWarning', messageOf(error))
  }
}

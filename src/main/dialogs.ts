import { BrowserWindow, app, dialog, type FileFilter } from 'electron'
import { dirname, join } from 'node:path'

const ANY_FILE = { name: 'All files', extensions: ['*'] }

let lastFolder: string | undefined

/** The path that the planner picks, or `null` on a cancel. */
export async function askToOpen(title: string, filter: FileFilter): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(BrowserWindow.getAllWindows()[0], {
    title,
    defaultPath: lastFolder,
    filters: [filter, ANY_FILE],
    properties: ['openFile']
  })
  return canceled ? null : remembered(filePaths[0])
}

/** As `askToOpen`. `name` is any text: it is made fit for a file, and gets the filter's first extension. */
export async function askToSave(title: string, name: string, filter: FileFilter): Promise<string | null> {
  const fileName = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').replace(/^[.\s]+|[.\s]+$/g, '')
  const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.getAllWindows()[0], {
    title,
    defaultPath: join(
      lastFolder ?? app.getPath('documents'),
      `${fileName.slice(0, 100) || 'Tandem'}.${filter.extensions[0]}`
    ),
    filters: [filter],
    properties: ['createDirectory', 'showOverwriteConfirmation']
  })
  return canceled || !filePath ? null : remembered(filePath)
}

function remembered(path: string): string {
  lastFolder = dirname(path)
  return path
}

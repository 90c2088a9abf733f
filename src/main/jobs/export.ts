import type { Paper } from '../../export/paper'
import { exportCsv, exportPdf, type Sheets } from '../../export/sheets'
import type { Project } from '../../model/project'
import { serveJobs } from './serve'

export const jobs = {
  pdf: ({ project, paper }: { project: Project; paper: Paper; withStreets: boolean }): Promise<Sheets> =>
    exportPdf(project, { paper }),
  csv: ({ project, decimalComma }: { project: Project; decimalComma: boolean }): Sheets =>
    exportCsv(project, { decimalComma })
}

serveJobs(jobs)

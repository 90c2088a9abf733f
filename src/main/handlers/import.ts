import type { Handlers } from '../../preload/contract/define'
import type { importContract } from '../../preload/contract/import'
import { JobProcess } from '../job-process'
import type { jobs } from '../jobs/import'
import jobsPath from '../jobs/import?modulePath'

const worker = new JobProcess<typeof jobs>('The importer', jobsPath)

export const importHandlers: Handlers<typeof importContract> = {
  echo: (text, report) => worker.run('echo', text, report),
  stop: () => worker.stop()
}

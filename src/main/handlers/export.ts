import type { Handlers } from '../../preload/contract/define'
import type { exportContract } from '../../preload/contract/export'
import { JobProcess } from '../job-process'
import type { jobs } from '../jobs/export'
import jobsPath from '../jobs/export?modulePath'

const worker = new JobProcess<typeof jobs>('The exporter', jobsPath)

export const exportHandlers: Handlers<typeof exportContract> = {
  echo: (text, report) => worker.run('echo', text, report),
  stop: () => worker.stop()
}

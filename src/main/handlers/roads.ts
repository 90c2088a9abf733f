import type { Handlers } from '../../preload/contract/define'
import type { roadsContract } from '../../preload/contract/roads'
import { JobProcess } from '../job-process'
import type { jobs } from '../jobs/roads'
import jobsPath from '../jobs/roads?modulePath'

const worker = new JobProcess<typeof jobs>('The road finder', jobsPath, { keepAlive: true })

export const roadsHandlers: Handlers<typeof roadsContract> = {
  echo: (text, report) => worker.run('echo', text, report),
  stop: () => worker.stop()
}

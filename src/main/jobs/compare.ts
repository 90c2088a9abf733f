import { serveJobs, type JobContext } from './serve'

export const jobs = {
  echo(text: string, { signal, report }: JobContext<number>): string {
    signal.throwIfAborted()
    report(1)
    return text
  }
}

serveJobs(jobs)

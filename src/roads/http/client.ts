import { formatNumber } from '../../display/format'
import { Refusal } from '../../model/refusal'
import { causeOf, isRedirect } from './faults'
import { Pacer, retryAfterMs } from './pacer'

/** Node's `fetch`, or the app's, which knows the system's proxy and certificates. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

export interface ServerOptions {
  fetch?: Fetch
  timeoutMs?: number
  /** The wait before each further try after a fault. */
  retryMs?: number[]
  /** The least time from one request to the next, until the server asks for more. */
  gapMs?: number
  /** The longest that one request waits, in all, for a server that limits its rate. */
  rateLimitMs?: number
}

export interface ClientOptions extends ServerOptions {
  /** How a message begins: "The OSRM server at …". */
  title: string
  /** What the requests give away, such as "coordinates". */
  sends: string
  maxAnswerBytes: number
  gapMs: number
}

/** `body` is undefined when the answer is not JSON. */
export interface Reply {
  status: number
  body: unknown
}

/** With no language asked for, an address server gives the local names, which are those in a planner's files. */
const HEADERS = { 'User-Agent': 'Tandem route planner', 'Accept-Language': '*' }

/** The server wants fewer requests, and may have said how long to wait. */
class RateLimited extends Error {
  constructor(readonly waitMs?: number) {
    super()
  }
}

/** Gets JSON from one server, at its pace and with further tries after a fault. It follows no redirect. */
export class JsonClient {
  private readonly pacer: Pacer

  constructor(private readonly options: ClientOptions) {
    this.pacer = new Pacer(options.gapMs)
  }

  /** Its faults are Refusals. A stop rejects with the signal's reason. */
  async get(url: string, signal?: AbortSignal): Promise<Reply> {
    const { retryMs = [500, 2000], rateLimitMs = 120_000 } = this.options
    let [faults, limitedMs] = [0, 0]
    for (;;) {
      await this.pacer.turn(signal)
      try {
        return await this.getOnce(url, signal)
      } catch (error) {
        signal?.throwIfAborted()
        if (error instanceof Refusal) throw error
        if (isRedirect(error)) throw this.redirection()
        if (error instanceof RateLimited) {
          const waitMs = Math.max(error.waitMs ?? limitedMs, this.pacer.slowDown())
          if ((limitedMs += waitMs) > rateLimitMs) throw this.rateRefusal(error)
          this.pacer.hold(waitMs)
        } else if (faults < retryMs.length) this.pacer.hold(retryMs[faults++])
        else throw this.refusal(`failed${faults > 0 ? ` ${faults + 1} times` : ''}: ${causeOf(error)}.`)
      }
    }
  }

  /** A sentence about the server, which `fault` completes. */
  about(fault: string): string {
    return `${this.options.title} ${fault}`
  }

  refusal(fault: string): Refusal {
    return new Refusal(this.about(fault))
  }

  private async getOnce(url: string, signal?: AbortSignal): Promise<Reply> {
    const { fetch = globalThis.fetch, timeoutMs = 30_000 } = this.options
    const request = new AbortController()
    const stop = (): void => request.abort()
    const timer = setTimeout(stop, timeoutMs)
    signal?.addEventListener('abort', stop)
    try {
      const response = await fetch(url, { signal: request.signal, redirect: 'manual', headers: HEADERS })
      return this.replyIn(response, await this.textOf(response))
    } catch (error) {
      throw request.signal.aborted ? new Error(`it gave no answer within ${timeoutMs / 1000} s`) : error
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', stop)
    }
  }

  private async textOf({ body }: Response): Promise<string> {
    const chunks: Uint8Array[] = []
    let bytes = 0
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      if ((bytes += chunk.length) > this.options.maxAnswerBytes)
        throw this.refusal('sent an answer far too long to be one.')
      chunks.push(chunk)
    }
    return Buffer.concat(chunks).toString()
  }

  private replyIn({ status, headers }: Response, text: string): Reply {
    const waitMs = retryAfterMs(headers)
    if (status === 429 || (status === 503 && waitMs !== undefined)) throw new RateLimited(waitMs)
    if (status >= 500) throw new Error(`it is busy or out of order (HTTP ${status})`)
    if (status === 401 || status === 403) throw this.refusal(`does not let Tandem in (HTTP ${status}).`)
    if (status >= 300 && status < 400) throw this.redirection()
    return { status, body: jsonOf(text) }
  }

  private redirection(): Refusal {
    return this.refusal(
      `redirects to another address. Tandem sends ${this.options.sends} only where you say: enter that one.`
    )
  }

  private rateRefusal({ waitMs }: RateLimited): Refusal {
    const when = waitMs ? `in ${formatNumber(Math.ceil(waitMs / 60_000))} min` : 'later'
    return this.refusal(`takes no more requests for now. Try again ${when}.`)
  }
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

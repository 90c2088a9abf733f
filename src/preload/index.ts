import { contextBridge, ipcRenderer } from 'electron'
import { CALLS_FLAG, CHANNELS, NOTICES_FLAG, type Reply } from './wire'

type Listener = (payload: unknown) => unknown

const progressListeners = new Map<string, Listener | undefined>()
const noticeListeners = new Set<{ name: string; listener: Listener }>()

async function call(name: string, payload: unknown, onProgress?: Listener): Promise<unknown> {
  // Random, so that a call made before a reload cannot report to one made after it.
  const ticket = crypto.getRandomValues(new Uint32Array(2)).join()
  progressListeners.set(ticket, onProgress)
  try {
    const reply: Reply = await ipcRenderer.invoke(CHANNELS.call, name, ticket, payload)
    if ('failure' in reply) throw new Error(reply.failure)
    return reply.result
  } finally {
    progressListeners.delete(ticket)
  }
}

function listen(name: string, listener: Listener): () => void {
  const entry = { name, listener }
  noticeListeners.add(entry)
  ipcRenderer.send(CHANNELS.listen, name)
  return () => void noticeListeners.delete(entry)
}

async function hear(name: string, ticket: number, payload: unknown): Promise<void> {
  try {
    await Promise.all([...noticeListeners].map((entry) => entry.name === name && entry.listener(payload)))
    ipcRenderer.send(CHANNELS.heard, ticket)
  } catch (error) {
    ipcRenderer.send(CHANNELS.heard, ticket, String((error as Error | undefined)?.message ?? error))
  }
}

const bridge: Record<string, Record<string, unknown>> = {}

function addMethods(flag: string, methodFor: (name: string) => unknown): void {
  const names = process.argv.find((word) => word.startsWith(flag))?.slice(flag.length)
  for (const name of names?.split(',') ?? []) {
    const [feature, method] = name.split('.')
    bridge[feature] = { ...bridge[feature], [method]: methodFor(name) }
  }
}

ipcRenderer.on(CHANNELS.progress, (_, ticket, progress) => progressListeners.get(ticket)?.(progress))
ipcRenderer.on(CHANNELS.notice, (_, name, ticket, payload) => void hear(name, ticket, payload))
addMethods(CALLS_FLAG, (name) => call.bind(null, name))
addMethods(NOTICES_FLAG, (name) => listen.bind(null, name))
contextBridge.exposeInMainWorld('tandem', bridge)

import * as fs from 'node:fs'
import { open, rename } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { readLimited, writeSafely } from './disk'

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  return { ...real, open: vi.fn(real.open), rename: vi.fn(real.rename) }
})

const failure = (code: string) => Object.assign(new Error(code), { code, syscall: 'write' })

let folder: string
let path: string
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tandem-'))
  path = join(folder, 'sheets.csv')
  fs.writeFileSync(path, 'old')
})
afterEach(() => {
  vi.resetAllMocks()
  fs.rmSync(folder, { recursive: true })
})

function expectOnly(content: string) {
  expect(fs.readFileSync(path, 'utf8')).toBe(content)
  expect(fs.readdirSync(folder)).toEqual(['sheets.csv'])
}

test('a full disk is named, and the old file stays', async () => {
  vi.mocked(open).mockRejectedValue(failure('ENOSPC'))
  await expect(writeSafely(path, 'new')).rejects.toThrow(`Could not save ${path}: the disk is full.`)
  expectOnly('old')
})

test('a file that another program has locked is named, and stays', async () => {
  vi.mocked(rename).mockRejectedValue(failure('EBUSY'))
  await expect(writeSafely(path, 'new')).rejects.toThrow('it is open in another program')
  expectOnly('old')
})

test('a lock that passes is waited out', async () => {
  vi.mocked(rename).mockRejectedValueOnce(failure('EPERM'))
  await writeSafely(path, 'new')
  expectOnly('new')
})

test.skipIf(process.platform === 'win32')('a link is written through, and the mode is kept', async () => {
  const link = join(folder, 'link')
  fs.symlinkSync(path, link)
  fs.chmodSync(path, 0o600)
  await writeSafely(link, 'new')
  expect(fs.readFileSync(path, 'utf8')).toBe('new')
  expect(fs.statSync(path).mode & 0o777).toBe(0o600)
})

test('a wrong path is refused with its cause', async () => {
  await expect(writeSafely(join(folder, 'no', 'a.csv'), '')).rejects.toThrow('its folder does not exist')
  await expect(writeSafely(folder, '')).rejects.toThrow('it is a folder')
  await expect(readLimited(join(folder, 'a.csv'), 9)).rejects.toThrow('there is no such file')
  await expect(readLimited(folder, 2 ** 20)).rejects.toThrow('it is a folder')
})

test('a file is read up to the limit and no further', async () => {
  fs.writeFileSync(path, Buffer.alloc(2 ** 20 + 1))
  expect(await readLimited(path, 2 ** 20 + 1)).toHaveLength(2 ** 20 + 1)
  await expect(readLimited(path, 2 ** 20)).rejects.toThrow('is over the limit of 1 MB')
})

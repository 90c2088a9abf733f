import { z } from 'zod'
import { takes } from './define'

export const exportContract = {
  echo: takes(z.string()).gives<string, number>(),
  stop: takes(z.void()).gives()
}

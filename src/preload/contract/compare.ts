import { z } from 'zod'
import { takes } from './define'

export const compareContract = {
  echo: takes(z.string()).gives<string, number>(),
  stop: takes(z.void()).gives()
}

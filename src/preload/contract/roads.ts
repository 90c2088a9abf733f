import { z } from 'zod'
import { takes } from './define'

export const roadsContract = {
  echo: takes(z.string()).gives<string, number>(),
  stop: takes(z.void()).gives()
}

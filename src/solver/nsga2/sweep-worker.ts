import { serve } from '../pool'
import { createDecoder } from './decoder'
import type { Context } from './parts'
import { createSweeper } from './sweep'

serve(({ tables, halt }: Pick<Context, 'tables' | 'halt'>) => createSweeper(createDecoder(tables), halt))

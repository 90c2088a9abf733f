import { serve } from '../pool'
import { createSweeper } from './sweep'

serve(createSweeper)

import { serve } from '../pool'
import { createLane } from './lane'

serve(createLane)

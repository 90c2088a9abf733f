import { config } from 'zod'

// The page's content security policy forbids the `eval` that zod would otherwise try.
config({ jitless: true })

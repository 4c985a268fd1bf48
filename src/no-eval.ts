import * as z from 'zod'

// Before any schema is made. Otherwise zod probes for `eval`, which the Content-Security-Policy reports.
z.config({ jitless: true })

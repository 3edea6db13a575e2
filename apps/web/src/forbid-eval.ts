import { config } from 'zod';

// Zod tries `new Function` when its first schema is made, which the content security policy reports.
config({ jitless: true });

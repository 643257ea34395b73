import { config } from 'zod/v4/core';

// Zod would otherwise try `new Function`, which the Content Security Policy forbids.
config({ jitless: true });

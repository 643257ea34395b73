import { join } from 'node:path';

/** The dashboard's static export. This file is equally deep in the compiled sources and in the bundle. */
export const dashboardDir = join(import.meta.dirname, '../../web/out');

import './drift/index.ts';
import './preview.ts';
import './studies/index.ts';
import type { Job } from '../runtime/jobs.ts';
import { analysisJobs } from './analyses/run-analysis.ts';
import { driftSweep } from './drift/checks.ts';

export const jobs: Job[] = [...analysisJobs, driftSweep];

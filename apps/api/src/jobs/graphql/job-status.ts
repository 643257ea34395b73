import { SolveStatus } from '@clinic-blueprint/db';
import { builder } from '../../graphql/builder.ts';

export const JobStatusType = builder.enumType(SolveStatus, { name: 'JobStatus' });

/**
 * Which queries can show something else after a mutation, going by the type that the mutation answers with.
 * A query or a type that is not listed is taken to be affected, so a gap here costs a request and is never stale.
 * That is right for the audit trails, for changes to people and their roles, and for an error that says
 * that the page is behind.
 */

const VERSIONS = ['Clinic', 'Blueprint'];
const DAYS = [...VERSIONS, 'ClinicDay'];

export const DEPENDENCIES: { queries: string[]; changedBy: string[] }[] = [
  { queries: ['Viewer', 'Account', 'Members', 'GroupRoles', 'DepartmentPrivacy'], changedBy: [] },
  { queries: ['People', 'AllDepartments', 'SignInPolicy', 'UnlockOptions'], changedBy: [] },
  { queries: ['ApiKeys'], changedBy: ['ApiKey', 'NewApiKey'] },
  { queries: ['ReferenceRule'], changedBy: ['ReferenceRule'] },
  { queries: ['WeightProfileList'], changedBy: ['WeightProfile'] },
  { queries: ['Thread'], changedBy: ['Comment'] },
  { queries: ['ClinicCalendars'], changedBy: ['Clinic', 'CalendarAddress'] },
  { queries: ['CurrentClinic', 'DayClinic', 'UpcomingDate'], changedBy: ['Clinic'] },
  { queries: ['WhatIfClinics', 'FilesLastHistoryImport'], changedBy: ['Clinic'] },
  { queries: ['InboxCount', 'Inbox', 'WaitingBlueprints', 'OutdatedBlueprints'], changedBy: VERSIONS },
  { queries: ['ClinicList', 'Versions', 'FilesApproved', 'VersionTemplateChanges'], changedBy: VERSIONS },
  { queries: ['AgendaPreview', 'ToggleCosts', 'BadDays'], changedBy: ['Blueprint'] },
  { queries: ['StressTests'], changedBy: ['Blueprint', 'Analysis'] },
  { queries: ['LatestStudy'], changedBy: ['Study'] },
  { queries: ['BestSolve'], changedBy: ['Solve', 'Study'] },
  { queries: ['RecentSolves'], changedBy: ['Solve', 'Study', 'WeightProfile'] },
  {
    queries: ['ClinicDays', 'UpcomingDays', 'UnplacedPatients'],
    changedBy: [...DAYS, 'EnteredLeave', 'ComingDay'],
  },
  { queries: ['MeasuredLengths', 'ApprovalImpact', 'EditImpact'], changedBy: DAYS },
  {
    queries: ['ClinicOverview', 'SolveContext', 'Proposal', 'DriftFlags', 'ClinicDrift'],
    changedBy: [...DAYS, 'Analysis'],
  },
  { queries: ['CurrentBlueprint', 'SolvePage'], changedBy: [...DAYS, 'Analysis', 'WeightProfile'] },
  {
    queries: [
      'ComingDays',
      'ComingDay',
      'LeaveEffect',
      'ReleaseAdvice',
      'BookedOverPrice',
      'BookedOverByMonth',
    ],
    changedBy: [...DAYS, 'EnteredLeave', 'ComingDay'],
  },
];

const LISTED_TYPES = new Set(DEPENDENCIES.flatMap(({ changedBy }) => changedBy));

export function isAffected(query: string, answerType: string): boolean {
  if (answerType === 'InputError') return false;
  const dependency = DEPENDENCIES.find(({ queries }) => queries.includes(query));
  return !dependency || !LISTED_TYPES.has(answerType) || dependency.changedBy.includes(answerType);
}

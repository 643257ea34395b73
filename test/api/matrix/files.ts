import { addApproved, addClinic, addDraft, exampleClinic } from '../../support/api-fixtures.ts';
import { uploadOf } from '../../support/uploads.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

async function running(department) {
  const calendar = { weekdays, timeZone: 'Europe/Amsterdam' };
  const clinic = await addClinic(department, { ...exampleClinic('two-disciplines'), calendar });
  await addApproved(department, clinic);
  return clinic;
}

const aClinic = async (department) => ({ id: (await addClinic(department)).id });
const aDraft = async (department) => ({ id: (await addDraft(department, await addClinic(department))).id });

async function aPeriod(department) {
  const { id, today } = await running(department);
  return { id, from: today, to: today };
}

async function aDay(department) {
  const { id, today: date } = await running(department);
  const patients = [{ reference: 'P1', discipline: 'Surgery' }];
  await department.scheduler.mutate('addDayPatients', { clinicId: id, date, patients });
  return { id, date };
}

const download = (path, arrange): Row => ({ covers: `GET /files/${path}`, allow: MEMBERS, arrange });

const upload = (path, role, content): Row => ({
  covers: `POST /files/clinics/:id/${path}`,
  allow: [role],
  arrange: async (department) => ({ ...(await aClinic(department)), body: uploadOf(content) }),
});

export const rows: Row[] = [
  download('clinics/:id/clinic.json', aClinic),
  download('clinics/:id/calendar.ics', aPeriod),
  download('clinics/:id/fhir.json', aPeriod),
  download('clinics/:id/fhir.ndjson', aPeriod),
  download('clinics/:id/days/:date/plan.xlsx', aDay),
  download('clinics/:id/days/:date/plan.csv', aDay),
  download('blueprints/:id/clinic.json', aDraft),
  download('blueprints/:id/blueprint.xlsx', aDraft),
  download('blueprints/:id/blueprint.csv', aDraft),

  ...['createCalendarAddress', 'revokeCalendarAddress'].map((name) => ({
    covers: `Mutation.${name}`,
    allow: ['planner'],
    arrange: async (department) => ({ clinicId: (await running(department)).id, clinicianId: 'Surgery 1' }),
  })),

  { covers: 'Query.referenceRule', allow: [...MEMBERS, 'stranger', 'administrator'] },
  { covers: 'Mutation.setReferencePattern', allow: ['administrator'] },

  ...[
    ['history/preview', {}],
    ['clinics', { clinic: exampleClinic('two-disciplines') }],
  ].map(([path, choices]) => ({
    covers: `POST /files/departments/:id/${path}`,
    allow: ['planner'],
    arrange: ({ id }) => ({ id, body: uploadOf('Date,Discipline\n2026-01-06,Surgery', choices) }),
  })),
  upload('history/preview', 'planner', 'Date,Discipline\n2026-01-06,Surgery'),
  upload('history', 'planner', 'Date,Discipline\n2026-01-06,Surgery'),
  upload('patient-list/preview', 'scheduler', 'P1,Surgery'),
  {
    covers: 'POST /files/clinics/:id/blueprints',
    allow: ['planner'],
    async arrange(department) {
      const clinic = await addClinic(department);
      const { id: parentId, regular } = await addDraft(department, clinic);
      return { id: clinic.id, parentId, body: uploadOf(JSON.stringify({ regular })) };
    },
  },
];

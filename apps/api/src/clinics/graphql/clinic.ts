import { PatientsSource } from '@clinic-blueprint/db';
import { todayAt } from '@clinic-blueprint/solver/clinic';
import { ownDepartments } from '../../caller/permissions.ts';
import { builder } from '../../graphql/builder.ts';
import { clinicById } from '../../graphql/by-id.ts';
import { localId } from '../../graphql/ids.ts';
import { exposeNode } from '../../graphql/node.ts';
import { orCursorRow } from '../../graphql/paging.ts';
import { createClinic, definitionOf, findClinic, saveClinic, setClinicArchived } from '../clinics.ts';

const PatientsSourceType = builder.enumType(PatientsSource, {
  name: 'PatientsSource',
  values: {
    TYPED: { description: 'Entered by a planner.' },
    IMPORT: { description: 'Counted in an export: see `lastHistoryImport`.' },
    RECORDED: { description: 'Counted on the clinic days that were planned here.' },
  },
});

export const ClinicType = builder.prismaNode('Clinic', {
  id: { field: 'id' },
  fields: (t) => ({
    name: t.exposeString('name'),
    definition: t.field({ type: 'ClinicFile', resolve: definitionOf }),
    revision: t.exposeInt('revision', { description: 'Rises with each save.' }),
    today: t.field({
      description: "The date in the clinic's time zone.",
      type: 'Date',
      resolve: (clinic, _, { clock }) => todayAt(definitionOf(clinic), clock.now()),
    }),
    patientsSource: t.expose('patientsSource', {
      description: 'Of the numbers and the mix of patients. Null if 0.1.0 saved them.',
      type: PatientsSourceType,
      nullable: true,
    }),
    patientsSetAt: t.expose('patientsSetAt', { type: 'DateTime', nullable: true }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
  }),
});

exposeNode('Clinic', findClinic);

builder.queryFields((t) => ({
  clinic: t.prismaField({
    type: ClinicType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    async resolve(query, _, { id }, context) {
      const where = { id: localId(id), ...ownDepartments(context.actor) };
      const clinic = await context.db.clinic.findFirst({ ...query, where });
      if (clinic) clinicById.prime(context, clinic);
      return clinic;
    },
  }),
  clinics: t.prismaConnection({
    description: "The clinics of one department, or of all the caller's departments, by name.",
    type: 'Clinic',
    cursor: 'id',
    args: { departmentId: t.arg.id(), archived: t.arg.boolean({ defaultValue: false }) },
    async resolve(query, _, { departmentId, archived, ...page }, context) {
      const clinics = await context.db.clinic.findMany({
        ...query,
        where: {
          AND: [ownDepartments(context.actor), { departmentId: localId(departmentId) }],
          ...orCursorRow(page, { archivedAt: archived ? { not: null } : null }),
        },
        orderBy: [{ name: 'asc' }, { id: 'asc' }],
      });
      for (const clinic of clinics) clinicById.prime(context, clinic);
      return clinics;
    },
  }),
}));

builder.mutationFields((t) => ({
  createClinic: t.field({
    type: ClinicType,
    errors: {},
    args: {
      departmentId: t.arg.id({ required: true }),
      definition: t.arg({ type: 'ClinicFile', required: true }),
    },
    resolve: (_, { departmentId, definition }, context) =>
      createClinic(context, localId(departmentId), definition),
  }),
  saveClinic: t.field({
    type: ClinicType,
    errors: {},
    args: {
      id: t.arg.id({ required: true }),
      revision: t.arg.int({ required: true, description: 'The revision that the edit started from.' }),
      definition: t.arg({ type: 'ClinicFile', required: true }),
    },
    resolve: (_, { id, ...edit }, context) => saveClinic(context, localId(id), edit),
  }),
  setClinicArchived: t.field({
    description: 'An archived clinic can be read, and restored, but not changed.',
    type: ClinicType,
    errors: {},
    args: { id: t.arg.id({ required: true }), archived: t.arg.boolean({ required: true }) },
    resolve: (_, { id, archived }, context) => setClinicArchived(context, localId(id), archived),
  }),
}));

import type { HistoryCounts, NamedCount } from '@clinic-blueprint/files';
import { batched } from '../../graphql/batch.ts';
import { builder } from '../../graphql/builder.ts';
import { fromJson } from '../../runtime/database.ts';

const NamedCountType = builder.objectRef<NamedCount>('NamedCount').implement({
  fields: (t) => ({ name: t.exposeString('name'), patients: t.exposeInt('patients') }),
});

const TumourTypeCountType = builder
  .objectRef<HistoryCounts['tumourTypes'][number]>('TumourTypeCount')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      patients: t.exposeInt('patients'),
      referrals: t.expose('referrals', { type: [NamedCountType] }),
    }),
  });

const DemandCountType = builder.objectRef<HistoryCounts['demand'][number]>('DemandCount').implement({
  description: 'How many clinic days had this number of patients.',
  fields: (t) => ({ patients: t.exposeInt('patients'), days: t.exposeInt('days') }),
});

const HistoryImportType = builder.objectRef<HistoryCounts & { createdAt: Date }>('HistoryImport').implement({
  description: 'The counts that were read from a history export. Its rows are never stored.',
  fields: (t) => ({
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    patients: t.exposeInt('patients'),
    clinicDays: t.exposeInt('clinicDays'),
    firstDate: t.expose('firstDate', { type: 'Date', nullable: true }),
    lastDate: t.expose('lastDate', { type: 'Date', nullable: true }),
    disciplines: t.expose('disciplines', { type: [NamedCountType] }),
    tumourTypes: t.expose('tumourTypes', { type: [TumourTypeCountType] }),
    demand: t.expose('demand', { type: [DemandCountType] }),
  }),
});

const lastImportOf = batched(
  (db, clinicIds) =>
    db.historyImport.findMany({
      where: { clinicId: { in: clinicIds } },
      orderBy: { id: 'desc' },
      distinct: 'clinicId',
    }),
  ({ clinicId }) => clinicId,
);

builder.prismaObjectField('Clinic', 'lastHistoryImport', (t) =>
  t.field({
    type: HistoryImportType,
    nullable: true,
    async resolve(clinic, _, context) {
      const [last] = await lastImportOf(context, clinic.id);
      return last && { ...fromJson<HistoryCounts>(last.counts), createdAt: last.createdAt };
    },
  }),
);

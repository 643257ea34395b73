import {
  type HistoryCounts,
  type HistoryReading,
  leftOutBecause,
  type NamedCount,
  type PathwayCount,
} from '@clinic-blueprint/files';
import { sum } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { batched } from '../../graphql/batch.ts';
import { builder } from '../../graphql/builder.ts';
import { storedCounts, storedReading } from '../last-import.ts';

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

const PathwayCountType = builder.objectRef<PathwayCount>('PathwayCount').implement({
  description: 'Patients who saw no specialist, or several.',
  fields: (t) => ({
    name: t.exposeString('name'),
    disciplines: t.exposeStringList('disciplines'),
    patients: t.exposeInt('patients'),
  }),
});

const LeftOutRowsType = builder.objectRef<HistoryReading['leftOut'][number]>('LeftOutRows').implement({
  fields: (t) => ({
    rows: t.exposeInt('rows'),
    code: t.exposeString('reason'),
    reason: t.string({
      description: 'In words, such as "did not attend".',
      resolve: ({ reason }, _, { language }) => inWords(leftOutBecause(reason), language),
    }),
  }),
});

type HistoryImport = HistoryCounts & Pick<HistoryReading, 'leftOut'> & { createdAt: Date };

const HistoryImportType = builder.objectRef<HistoryImport>('HistoryImport').implement({
  description: 'The counts that were read from a history export. Its rows are never stored.',
  fields: (t) => ({
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    patients: t.exposeInt('patients'),
    clinicDays: t.exposeInt('clinicDays'),
    firstDate: t.expose('firstDate', { type: 'Date', nullable: true }),
    lastDate: t.expose('lastDate', { type: 'Date', nullable: true }),
    disciplines: t.expose('disciplines', { type: [NamedCountType] }),
    pathways: t.field({ type: [PathwayCountType], resolve: ({ pathways = [] }) => pathways }),
    leftOut: t.expose('leftOut', {
      type: [LeftOutRowsType],
      description: 'Rows that were not counted, by reason.',
    }),
    leftOutRows: t.int({ resolve: ({ leftOut }) => sum(leftOut.map(({ rows }) => rows)) }),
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
      if (!last) return null;
      const leftOut = storedReading.readOrNull(last.reading)?.leftOut ?? [];
      return { ...storedCounts.read(last.counts), leftOut, createdAt: last.createdAt };
    },
  }),
);

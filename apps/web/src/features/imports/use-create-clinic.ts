import type { HistoryReading } from '@clinic-blueprint/files';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { useStartSolve } from '@/features/solves/use-start-solve.ts';
import { graphql } from '@/generated';
import { href, refreshAfter, upload, useAction, useTransfer } from '@/lib';
import { toastFailure } from '@/ui';
import type { Preview } from './use-preview.ts';

const CREATE_CLINIC = graphql(`
  mutation CreateClinic($departmentId: ID!, $definition: ClinicFile!) {
    createClinic(departmentId: $departmentId, definition: $definition) {
      __typename
      ... on Clinic { id }
      ... on Error { message }
    }
  }
`);

/** Creates a clinic and opens it. One that comes from an export keeps that export's counts, and is solved at once. */
export function useCreateClinic(
  departmentId: string,
  preview: Preview<HistoryReading>,
  onCreated: () => void,
) {
  const router = useRouter();
  const typed = useAction(CREATE_CLINIC);
  const imported = useTransfer();
  const [isCreated, setCreated] = useState(false);
  const clinicId = useRef('');
  const openClinic = () => router.replace(href('/clinic', { id: clinicId.current }));
  const solve = useStartSolve((failure) => {
    toastFailure(failure);
    openClinic();
  });

  function finish(id: string) {
    clinicId.current = id;
    setCreated(true);
    onCreated();
  }

  async function create(definition: Clinic) {
    const {
      file,
      reading,
      choices: { timeZone: _, ...choices },
    } = preview;
    if (!file || !reading) {
      const clinic = await typed.run({ departmentId, definition });
      if (!clinic) return;
      finish(clinic.id);
      return openClinic();
    }
    await imported.run(async () => {
      const { id } = await upload<{ id: string }>(`/departments/${departmentId}/clinics`, file, {
        ...choices,
        renames: [...reading.assumed, ...(choices.renames ?? [])],
        weekdays: reading.weekdays.filter(({ counted }) => counted).map(({ weekday }) => weekday),
        skipUnusable: true,
        clinic: definition,
      });
      finish(id);
      refreshAfter('Clinic');
      await solve.start({ clinicId: id });
    });
  }

  return {
    create,
    pending: typed.pending || imported.pending || isCreated,
    failure: typed.failure ?? imported.failure,
  };
}

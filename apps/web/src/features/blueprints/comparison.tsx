import { type BlueprintInput, type Clinic, expandClinic } from '@clinic-blueprint/solver/clinic';
import { DriftNotice } from '@/features/clinics/drift-notice.tsx';
import { useData } from '@/lib';
import { AgendaGrid, Columns, compactPixels, Loaded, Stack } from '@/ui';
import { Assumptions } from './assumptions.tsx';
import { BothFigures } from './both-figures.tsx';
import { t } from './nl.ts';
import { measuredToday, PROPOSAL, type Proposal, referenceOf } from './proposal.ts';
import { referenceHeading } from './standing.tsx';

/** A version beside the one in force, or else beside the schedule in use, both on the clinic as it is today. */
export function Comparison({ id }: { id: string }) {
  return (
    <Loaded query={useData(PROPOSAL, { id })}>
      {({ blueprint }) =>
        blueprint && (
          <Stack>
            <DriftNotice clinicId={blueprint.clinic.id} flag={blueprint.driftFlag} />
            <Columns min={380}>
              <BothFigures proposal={blueprint} />
              <Assumptions proposal={blueprint} />
            </Columns>
            <BothAgendas proposal={blueprint} />
          </Stack>
        )
      }
    </Loaded>
  );
}

function BothAgendas({ proposal }: { proposal: Proposal }) {
  const [{ clinic, blueprint, fits }, reference] = [measuredToday(proposal), referenceOf(proposal)];
  const agenda = (heading: string, on: Clinic, shown: BlueprintInput, before?: BlueprintInput) => (
    <Stack gap={2}>
      <h3>{heading}</h3>
      <AgendaGrid
        label={heading}
        clinic={on}
        blueprint={shown}
        before={before}
        compact={reference !== null}
      />
    </Stack>
  );
  return (
    <Columns min={Math.max(380, compactPixels(expandClinic(clinic)))}>
      {reference && agenda(referenceHeading(reference), reference.definition, reference)}
      {agenda(
        t('Version {version}', { version: proposal.version }),
        clinic,
        blueprint,
        fits && reference?.fits ? reference : undefined,
      )}
    </Columns>
  );
}

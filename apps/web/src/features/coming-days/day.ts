import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { ComingDayPartsFragment, PlaceChangePartsFragment } from '@/generated/graphql';
import { href } from '@/lib';
import { useViewer } from '@/shell';

graphql(`
  fragment PlaceChangeParts on PlaceChanges {
    removed { staff name start end kind }
    added { staff name start end kind }
  }
`);

graphql(`
  fragment ComingDayParts on ComingDay {
    date
    open
    begun
    over
    listed
    version
    patients
    staff { staff name away }
    changes { id reason summary outdated }
    bookingsReceivedAt
    appointments
    unbooked { start }
    bookedOver { name start }
    oddBookings { clinician start reason }
    toRebook { name start certain }
  }
`);

export const CHANGE_PLACES = graphql(`
  mutation ChangeDatePlaces(
    $clinicId: ID!
    $date: Date!
    $reason: PlaceChangeReason!
    $removed: [TemplatePlaceInput!]!
    $added: [TemplatePlaceInput!]!
  ) {
    changeDatePlaces(clinicId: $clinicId, date: $date, reason: $reason, removed: $removed, added: $added) {
      __typename
      ... on Error { message }
    }
  }
`);

export type ComingDay = ComingDayPartsFragment;
export type PlaceChanges = Pick<PlaceChangePartsFragment, 'removed' | 'added'>;

export function toInput({ removed, added }: PlaceChanges) {
  const input = ({ staff, start, kind }: PlaceChanges['added'][number]) => ({ staff, start, kind });
  return { removed: removed.map(input), added: added.map(input) };
}

export const comingDayHref = (id: string, date: string) => href('/clinic/days/coming', { id, date });

/** Whether the viewer may change the clinic's coming days. */
export function useCanPrepare(): boolean {
  const { archived, department } = useClinic();
  const { can } = useViewer();
  return !archived && (can('PLANNER', department.id) || can('SCHEDULER', department.id));
}

import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { createContext, use } from 'react';
import type { AnyVariables } from 'urql';
import { graphql } from '@/generated';
import type { DayAppointmentFragment, DayPlanViewFragment, DayViewFragment } from '@/generated/graphql.ts';
import { href, useAction } from '@/lib';
import { toastFailure } from '@/ui';

graphql(`
  fragment DayAppointment on Appointment { npSlot npTime np clinicianSlot clinicianTime clinician }

  fragment DayPlanView on DayPlan {
    visits { patientId reference discipline waitMinutes appointment { ...DayAppointment } }
    postponed { patientId reference reason }
    moves { patientId reference from { ...DayAppointment } to { ...DayAppointment } }
    conflicts { patientId againstPatientIds message }
    agendas { discipline number places overtime }
    totals { waiting overtime idle }
    listOrder { waiting overtime idle }
    longestWaitMinutes
    finish
  }

  fragment DayView on ClinicDay {
    date
    sequence
    open
    previousDate
    nextDate
    lockedBecause
    approvers
    blueprint { id version outdatedBy }
    blueprintSuperseded
    definition
    patients {
      id reference discipline tumourType urgent postpone notBefore finishBy pinnedSlot status carriedFrom carriedTo
    }
    offered { id reference discipline urgent postponedOn }
    counts { discipline patients }
    absences { id discipline number from until rebooked }
    freedPlaces { discipline clinician slot }
    startSlot
    clockSlot
    currentSlot
    plan { ...DayPlanView }
    unpublishedChanges
    revision {
      number
      plan {
        visits { patientId reference }
        moves { patientId reference from { ...DayAppointment } to { ...DayAppointment } }
      }
    }
    revisions { number publishedAt publishedBy plan { moves { reference } } }
  }

  fragment DayFailure on Error { message ... on InputError { issues { path message } } }
`);

export type Day = DayViewFragment;
export type Plan = DayPlanViewFragment;
export type Appointment = DayAppointmentFragment;
export type Patient = Day['patients'][number];
export type Visit = Plan['visits'][number];
export type Agenda = Plan['agendas'][number];

export interface OpenDay {
  day: Day;
  /** The arguments that name the day in a mutation. */
  key: { clinicId: string; date: string };
  canEdit: boolean;
  /** Shows a mutation's answer at once, without waiting for the subscription to bring it. */
  accept: (day: Day) => void;
  editPatient: (id: string) => void;
}

export const DayContext = createContext<OpenDay | undefined>(undefined);

export function useDay(): OpenDay {
  const open = use(DayContext);
  if (!open) throw new Error('useDay needs the day page');
  return open;
}

/** A mutation that answers with the day. A failure is toasted, unless a form shows it `inline`. */
export function useDayAction<
  Data extends Record<keyof Data, { __typename: string }>,
  Variables extends AnyVariables,
>(mutation: TypedDocumentNode<Data, Variables>, { inline = false } = {}) {
  const { accept } = useDay();
  const action = useAction(mutation, { refresh: false, onFailure: inline ? undefined : toastFailure });
  async function run(variables: Variables): Promise<Day | undefined> {
    const day = (await action.run(variables)) as Day | undefined;
    if (day) accept(day);
    return day;
  }
  return { ...action, run };
}

export const dayHref = (clinicId: string, date: string) => href('/day', { clinic: clinicId, date });

export const printHref = ({ clinicId, date }: OpenDay['key'], revision?: number) =>
  href('/day/print', { clinic: clinicId, date, revision: revision?.toString() });

/** Who moves with the changes that await publishing or, without any, who moved in the latest revision. */
export const movesOf = (day: Day) => (day.unpublishedChanges ? day.plan : day.revision?.plan)?.moves ?? [];

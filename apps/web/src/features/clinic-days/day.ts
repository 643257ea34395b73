import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { createContext, use } from 'react';
import type { AnyVariables } from 'urql';
import { graphql } from '@/generated';
import type { DayOfferFragment, DayPlanViewFragment, DayViewFragment } from '@/generated/graphql.ts';
import { href, useAction } from '@/lib';
import { toastFailure } from '@/ui';

graphql(`
  fragment DayMove on Move {
    patientId
    reference
    before { staffName discipline booked }
    after { staffName discipline booked }
  }

  fragment DayPlanView on DayPlan {
    visits {
      patientId
      reference
      discipline
      waitMinutes
      returns
      stops {
        staffId staffName discipline booked start end startMinute endMinute state presumed overtime waitMinutes
      }
    }
    postponed { patientId reference reason }
    moves { ...DayMove }
    conflicts { patientId againstPatientIds message }
    agendas { staffId staffName discipline blocks { start startMinute minutes state } }
    totals { waiting overtime idle }
    listOrder { waiting overtime idle }
    longestWaitMinutes
    finish
  }

  fragment DayOffer on OfferedPatient {
    id reference discipline urgent returning reason postponedOn daysWaited
  }

  fragment DayView on ClinicDay {
    date
    sequence
    clock { time minute phase practice }
    canPractise
    open
    previousDate
    nextDate
    lockedBecause
    approvers
    blueprint { id version outdatedBy }
    blueprintSuperseded
    definition
    referrals
    patients {
      id version reference referenceDoubt discipline returning tumourType urgent postpone postponementStands
      npTime notBefore finishBy pinnedTime status standing lacksPlaceBecause carriedFrom carriedTo alsoOn
      progress { stage presumed waitedMinutes overdueMinutes }
    }
    removed { id reference }
    offered { ...DayOffer }
    counts { discipline patients }
    absences { id staffId staffName from until rebooked }
    freedPlaces { staffId staffName start }
    startTime
    plan { ...DayPlanView }
    unpublishedChanges
    edition { number plan { visits { patientId reference } moves { ...DayMove } } }
    editions { number publishedAt publishedBy plan { moves { reference } } }
  }

  fragment DayFailure on Error { message ... on InputError { issues { path code message } } }
`);

export type Day = DayViewFragment;
export type Plan = DayPlanViewFragment;
export type Offer = DayOfferFragment;
export type Patient = Day['patients'][number];
export type Visit = Plan['visits'][number];
export type Stop = Visit['stops'][number];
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
  const action = useAction(mutation, { onFailure: inline ? undefined : toastFailure });
  async function run(variables: Variables): Promise<Day | undefined> {
    const day = (await action.run(variables)) as Day | undefined;
    if (day) accept(day);
    return day;
  }
  return { ...action, run };
}

export const dayHref = (clinicId: string, date: string) => href('/day', { clinic: clinicId, date });

export const printHref = ({ clinicId, date }: OpenDay['key'], edition?: number) =>
  href('/day/print', { clinic: clinicId, date, edition: edition?.toString() });

/** Who moves with the changes that await publishing or, without any, who moved in the latest edition. */
export const movesOf = (day: Day) => (day.unpublishedChanges ? day.plan : day.edition?.plan)?.moves ?? [];

export const visitOf = (plan: Plan, id: string) => plan.visits.find(({ patientId }) => patientId === id);

/** The walk-ins of one NP or clinician, in order of time. */
export const stopsWith = ({ visits }: Plan, staffId: string) =>
  visits
    .flatMap((visit) =>
      visit.stops.filter((stop) => stop.staffId === staffId).map((stop) => ({ visit, stop })),
    )
    .sort((a, b) => a.stop.startMinute - b.stop.startMinute);

/** A patient, with their visit if the plan has one. */
export interface Line {
  patient: Patient;
  visit?: Visit;
}

/** A consultation can be marked once the plan is published and its date has come. */
export const takesMarks = ({ edition, clock }: Day) => Boolean(edition) && clock.minute >= 0;

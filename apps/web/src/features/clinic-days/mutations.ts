import { graphql } from '@/generated';

export const ADD_PATIENTS = graphql(`
  mutation AddDayPatients($clinicId: ID!, $date: Date!, $patients: [DayPatientInput!]!) {
    addDayPatients(clinicId: $clinicId, date: $date, patients: $patients) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const UPDATE_PATIENT = graphql(`
  mutation UpdateDayPatient($id: ID!, $changes: DayPatientChanges!) {
    updateDayPatient(id: $id, changes: $changes) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const REMOVE_PATIENT = graphql(`
  mutation RemoveDayPatient($id: ID!) {
    removeDayPatient(id: $id) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const MARK_PATIENT = graphql(`
  mutation MarkDayPatient($id: ID!, $status: PatientStatus!) {
    markDayPatient(id: $id, status: $status) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const UNDO_MARK = graphql(`
  mutation UndoDayPatientMark($id: ID!, $status: PatientStatus!) {
    undoDayPatientMark(id: $id, status: $status) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const ADD_OFFERED = graphql(`
  mutation AddOfferedPatients($clinicId: ID!, $date: Date!, $ids: [ID!]!) {
    addOfferedPatients(clinicId: $clinicId, date: $date, ids: $ids) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const DISMISS_OFFERED = graphql(`
  mutation DismissOfferedPatient($clinicId: ID!, $date: Date!, $id: ID!) {
    dismissOfferedPatient(clinicId: $clinicId, date: $date, id: $id) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const ADD_ABSENCE = graphql(`
  mutation AddDayAbsence(
    $clinicId: ID!
    $date: Date!
    $discipline: String
    $number: Int!
    $from: String
    $until: String
    $rebooked: Boolean
  ) {
    addDayAbsence(
      clinicId: $clinicId
      date: $date
      discipline: $discipline
      number: $number
      from: $from
      until: $until
      rebooked: $rebooked
    ) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const REMOVE_ABSENCE = graphql(`
  mutation RemoveDayAbsence($clinicId: ID!, $date: Date!, $id: ID!) {
    removeDayAbsence(clinicId: $clinicId, date: $date, id: $id) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const FREE_PLACE = graphql(`
  mutation SetRegularPlaceFreed(
    $clinicId: ID!
    $date: Date!
    $discipline: String!
    $clinician: Int!
    $slot: Int!
    $freed: Boolean!
  ) {
    setRegularPlaceFreed(
      clinicId: $clinicId
      date: $date
      discipline: $discipline
      clinician: $clinician
      slot: $slot
      freed: $freed
    ) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const SET_START = graphql(`
  mutation SetDayStart($clinicId: ID!, $date: Date!, $slot: Int!) {
    setDayStart(clinicId: $clinicId, date: $date, slot: $slot) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const PUBLISH = graphql(`
  mutation PublishDayPlan($clinicId: ID!, $date: Date!, $sequence: Int!) {
    publishDayPlan(clinicId: $clinicId, date: $date, sequence: $sequence) {
      __typename ...DayView ...DayFailure
    }
  }
`);

import { graphql } from '@/generated';

export const ADD_PATIENTS = graphql(`
  mutation AddDayPatients($clinicId: ID!, $date: Date!, $patients: [DayPatientInput!]!) {
    addDayPatients(clinicId: $clinicId, date: $date, patients: $patients) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const UPDATE_PATIENT = graphql(`
  mutation UpdateDayPatient($id: ID!, $changes: DayPatientChanges!, $seen: DayPatientChanges!) {
    updateDayPatient(id: $id, changes: $changes, seen: $seen) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const REMOVE_PATIENT = graphql(`
  mutation RemoveDayPatient($id: ID!, $version: Int!) {
    removeDayPatient(id: $id, version: $version) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const RESTORE_PATIENT = graphql(`
  mutation RestoreDayPatient($id: ID!) {
    restoreDayPatient(id: $id) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const MARK_PATIENT = graphql(`
  mutation MarkDayPatient(
    $id: ID!
    $version: Int!
    $status: PatientStatus!
    $staffId: String
    $at: String
  ) {
    markDayPatient(id: $id, version: $version, status: $status, staffId: $staffId, at: $at) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const UNDO_MARK = graphql(`
  mutation UndoDayPatientMark($id: ID!, $version: Int!, $status: PatientStatus!) {
    undoDayPatientMark(id: $id, version: $version, status: $status) {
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

export const ADD_ABSENCE = graphql(`
  mutation AddDayAbsence(
    $clinicId: ID!
    $date: Date!
    $staffId: String!
    $from: String
    $until: String
    $rebooked: Boolean
  ) {
    addDayAbsence(
      clinicId: $clinicId
      date: $date
      staffId: $staffId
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
    $staffId: String!
    $time: String!
    $freed: Boolean!
  ) {
    setRegularPlaceFreed(
      clinicId: $clinicId
      date: $date
      staffId: $staffId
      time: $time
      freed: $freed
    ) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const SET_START = graphql(`
  mutation SetDayStart($clinicId: ID!, $date: Date!, $time: String!) {
    setDayStart(clinicId: $clinicId, date: $date, time: $time) {
      __typename ...DayView ...DayFailure
    }
  }
`);

export const SET_CLOCK = graphql(`
  mutation SetPracticeClock($clinicId: ID!, $date: Date!, $time: String!) {
    setPracticeClock(clinicId: $clinicId, date: $date, time: $time) {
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

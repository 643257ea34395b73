import { catalogue } from '@clinic-blueprint/solver/messages';

const PATIENTS = {
  en: '{count, plural, one {# patient} other {# patients}}',
  nl: '{count, plural, one {# patiënt} other {# patiënten}}',
};

const STATUS = {
  en: '{status, select, WITH_NP {with the NP} WAITING {waiting} WITH_CLINICIAN {with the clinician} DONE {done} ABSENT {absent} other {expected}}',
  nl: '{status, select, WITH_NP {bij de VS} WAITING {wachtend} WITH_CLINICIAN {bij de specialist} DONE {klaar} ABSENT {afwezig} other {verwacht}}',
};

export const say = catalogue('day', {
  numbered: { en: 'Patient {number}', nl: 'Patiënt {number}' },
  removedPatient: { en: 'A removed patient', nl: 'Een verwijderde patiënt' },
  noSpecialist: { en: 'No specialist', nl: 'Geen specialist' },

  // Why a day cannot be changed
  erased: {
    en: 'The patient references of this day have been erased. Its counts are kept.',
    nl: 'De patiëntnummers van deze dag zijn gewist. De aantallen blijven bewaard.',
  },
  onlyCounts: {
    en: 'Only the counts of this day are kept.',
    nl: 'Van deze dag zijn alleen de aantallen bewaard.',
  },
  archived: {
    en: '{clinic} is archived. A planner can restore it.',
    nl: '{clinic} is gearchiveerd. Een planner kan de poli terugzetten.',
  },
  closed: { en: '{clinic} is closed on {date}.', nl: '{clinic} is gesloten op {date}.' },
  noBlueprint: {
    en: 'No blueprint is in force on {date}. A manager of this department can approve one.',
    nl: 'Op {date} is geen blauwdruk geldig. Een manager van deze afdeling kan er een goedkeuren.',
  },
  farAhead: {
    en: 'This day is more than a year ahead. Check the date.',
    nl: 'Deze dag ligt meer dan een jaar in de toekomst. Controleer de datum.',
  },
  longAgo: { en: 'This day is more than {days} days ago.', nl: 'Deze dag is meer dan {days} dagen geleden.' },

  // Refusals
  dayOver: {
    en: 'This day is over, so there is nothing left to publish.',
    nl: 'Deze dag is voorbij. Er valt niets meer te publiceren.',
  },
  dayChanged: {
    en: 'This day has just changed. Check the plan, then publish it again.',
    nl: 'Deze dag is zojuist gewijzigd. Controleer de planning en publiceer opnieuw.',
  },
  patientChanged: {
    en: 'A colleague has just changed this patient. Check their row, then try again.',
    nl: 'Een collega heeft deze patiënt zojuist gewijzigd. Controleer de regel en probeer het opnieuw.',
  },
  publishFirst: { en: 'Publish the plan first.', nl: 'Publiceer eerst de planning.' },
  notYet: {
    en: 'This day has not begun, so no consultation can be marked yet.',
    nl: 'Deze dag is nog niet begonnen. U kunt nog geen consult vastleggen.',
  },
  furtherOn: {
    en: 'This patient is past that step, or does not have it. To go back, undo their last mark.',
    nl: 'Deze patiënt is die stap al voorbij, of heeft die stap niet. Maak de laatste stap ongedaan om terug te gaan.',
  },
  carriedAway: {
    en: 'This patient is on the list of {date} by now. Remove them there first.',
    nl: 'Deze patiënt staat inmiddels op de lijst van {date}. Verwijder de patiënt eerst daar.',
  },
  cannotRemove: {
    en: "This patient's consultation has begun. Undo that mark first.",
    nl: 'Het consult van deze patiënt is begonnen. Maak die stap eerst ongedaan.',
  },
  listedAgain: {
    en: 'This reference has been put on the list again since.',
    nl: 'Dit patiëntnummer is inmiddels opnieuw op de lijst gezet.',
  },
  noSuchDiscipline: {
    en: "This day has no {discipline}. Type that patient's reference with another discipline.",
    nl: 'Op deze dag is er geen {discipline}. Typ het patiëntnummer met een ander specialisme.',
  },
  tooManyAbsences: {
    en: 'This day has too many absences. Take some back first.',
    nl: 'Deze dag heeft te veel afwezigheden. Trek er eerst een paar in.',
  },
  demoOnly: { en: 'Only the demo has a practice clock.', nl: 'Alleen de demo heeft een oefenklok.' },

  // Beside a field
  alreadyListed: { en: 'is already on the list', nl: 'staat al op de lijst' },
  tooManyPatients: {
    en: 'a day can have at most {max} patients',
    nl: 'een dag kan hoogstens {max} patiënten hebben',
  },
  unknownDiscipline: { en: 'unknown discipline: {hint}', nl: 'onbekend specialisme: {hint}' },
  tooManySpecialists: {
    en: 'a patient can see at most {max} specialists',
    nl: 'een patiënt kan hoogstens {max} specialisten zien',
  },
  fieldChanged: {
    en: 'a colleague has just changed this. Save again to overwrite that',
    nl: 'een collega heeft dit zojuist gewijzigd. Sla opnieuw op om dat te overschrijven',
  },
  clinicianBegun: {
    en: 'cannot change once the clinician has begun: undo that mark first',
    nl: 'kan niet meer wijzigen nu de specialist is begonnen: maak die stap eerst ongedaan',
  },
  cannotPostpone: {
    en: 'is not possible once a consultation has begun: undo that mark first',
    nl: 'kan niet meer nu een consult is begonnen: maak die stap eerst ongedaan',
  },
  inTheFuture: { en: 'must not be in the future', nl: 'mag niet in de toekomst liggen' },
  beforeLastMark: { en: 'must not be before {time}', nl: 'mag niet vóór {time} liggen' },
  laterThan: { en: 'must be later than {time}', nl: 'moet later zijn dan {time}' },
  earlierThan: { en: 'must be earlier than {time}', nl: 'moet eerder zijn dan {time}' },
  notTheirs: {
    en: 'is not someone whom this patient has yet to see',
    nl: 'is niet iemand die deze patiënt nog moet zien',
  },
  unknownStaff: {
    en: 'is not an NP or a clinician of this day',
    nl: 'is geen VS of specialist van deze dag',
  },
  fewerNps: {
    en: 'must be at most {max}, the number of NPs',
    nl: 'mag hoogstens {max} zijn, het aantal VS’en',
  },
  fewerClinicians: {
    en: 'must be at most {max}, the number of clinicians in {team}',
    nl: 'mag hoogstens {max} zijn, het aantal specialisten van {team}',
  },
  noRegularPlace: {
    en: '{name} has no regular place at {time}',
    nl: '{name} heeft om {time} geen reguliere plek',
  },

  // The audit trail
  onDay: { en: '{change} on the clinic day of {date}', nl: '{change} op de polidag van {date}' },
  added: { en: `Added ${PATIENTS.en}`, nl: `${PATIENTS.nl} toegevoegd` },
  carriedOver: {
    en: `Added ${PATIENTS.en} from an earlier day`,
    nl: `${PATIENTS.nl} van een eerdere dag toegevoegd`,
  },
  dismissed: { en: 'Stopped offering patient {number}', nl: 'Patiënt {number} wordt niet meer aangeboden' },
  edited: { en: 'Edited patient {number}', nl: 'Patiënt {number} gewijzigd' },
  removed: { en: 'Removed patient {number}', nl: 'Patiënt {number} verwijderd' },
  restored: { en: 'Put back patient {number}', nl: 'Patiënt {number} teruggezet' },
  marked: { en: `Marked patient {number} as ${STATUS.en}`, nl: `Patiënt {number} op ‘${STATUS.nl}’ gezet` },
  markUndone: {
    en: `Took back that patient {number} is ${STATUS.en}`,
    nl: `‘${STATUS.nl}’ van patiënt {number} ongedaan gemaakt`,
  },
  absence: {
    en: '{name}{from, select, none {} other { from {from}}}{until, select, none {} other { until {until}}}',
    nl: '{name}{from, select, none {} other { vanaf {from}}}{until, select, none {} other { tot {until}}}',
  },
  absenceAdded: { en: 'Added the absence of {absence}', nl: 'Afwezigheid van {absence} toegevoegd' },
  absenceRemoved: { en: 'Removed the absence of {absence}', nl: 'Afwezigheid van {absence} ingetrokken' },
  placeFreed: {
    en: 'Freed the regular place of {name} at {time}',
    nl: 'Reguliere plek van {name} om {time} vrijgegeven',
  },
  placeRestored: {
    en: 'Restored the regular place of {name} at {time}',
    nl: 'Reguliere plek van {name} om {time} hersteld',
  },
  startSet: { en: 'Set the start to {time}', nl: 'Begin op {time} gezet' },
  clockSet: { en: 'Set the practice clock to {time}', nl: 'Oefenklok op {time} gezet' },
  published: {
    en: `Published edition {number} (${PATIENTS.en}{moved, plural, =0 {} other {, # moved}})`,
    nl: `Editie {number} gepubliceerd (${PATIENTS.nl}{moved, plural, =0 {} other {, # verplaatst}})`,
  },
  erasedOlder: {
    en: 'Erased patient references older than {days} days',
    nl: 'Patiëntnummers ouder dan {days} dagen gewist',
  },
  dayOf: { en: 'Clinic day of {date}', nl: 'Polidag van {date}' },
});

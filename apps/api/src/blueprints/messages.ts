import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('blueprints', {
  otherSlots: {
    en: "Its slots of {thenMinutes} minutes start at {thenStart}, the clinic's of {minutes} minutes at {start}",
    nl: 'De tijdvakken van {thenMinutes} minuten beginnen om {thenStart}, die van de poli van {minutes} minuten om {start}',
  },
  misfit: { en: '{name}: {fault}', nl: '{name}: {fault}' },
  doesNotFit: {
    en: 'Version {version} does not fit the clinic as it is today. {obstacle}.',
    nl: 'Versie {version} past niet bij de poli zoals die nu is. {obstacle}.',
  },
  cannotCopy: {
    en: 'Version {version} no longer fits the clinic ({obstacle}). Solve the clinic for a new one.',
    nl: 'Versie {version} past niet meer bij de poli ({obstacle}). Bereken een nieuwe.',
  },
  notSubmitted: {
    en: 'Version {version} has not been submitted.',
    nl: 'Versie {version} is niet ingediend.',
  },
  already: {
    en: 'Version {version} has already been {status, select, SUBMITTED {submitted} APPROVED {approved} REJECTED {rejected} DISCARDED {discarded} other {withdrawn}}.',
    nl: 'Versie {version} is al {status, select, SUBMITTED {ingediend} APPROVED {goedgekeurd} REJECTED {afgewezen} DISCARDED {weggegooid} other {ingetrokken}}.',
  },
  notDraft: {
    en: 'Version {version} has been {discarded, select, true {discarded} other {submitted}}, so it cannot change. Copy it to a new draft.',
    nl: 'Versie {version} is {discarded, select, true {weggegooid} other {ingediend}} en kan niet meer veranderen. Kopieer haar naar een nieuw concept.',
  },
  ownWork: {
    en: 'You made, edited or submitted this version, so another manager must approve it.',
    nl: 'U hebt deze versie gemaakt, bewerkt of ingediend. Een andere manager moet haar goedkeuren.',
  },
  pastDate: {
    en: 'must be {today} or later: past days keep their blueprint',
    nl: 'moet {today} of later zijn: voorbije dagen houden hun blauwdruk',
  },
  dateTaken: {
    en: 'Version {version} is already approved from {from}. Choose another date.',
    nl: 'Versie {version} is al goedgekeurd vanaf {from}. Kies een andere datum.',
  },
  notApproved: { en: 'Version {version} is not approved.', nl: 'Versie {version} is niet goedgekeurd.' },
  hasStarted: {
    en: 'Version {version} started on {from}, and past days stay. Approve another version to follow it.',
    nl: 'Versie {version} is ingegaan op {from}, en voorbije dagen blijven zoals ze zijn. Keur een opvolger goed.',
  },
  inUse: {
    en: 'A clinic day has already been planned with version {version}. Approve another version to follow it.',
    nl: 'Er is al een polidag gepland met versie {version}. Keur een opvolger goed.',
  },
  weekdayAdded: {
    en: 'Now also open on {weekday, select, monday {Mondays} tuesday {Tuesdays} wednesday {Wednesdays} thursday {Thursdays} friday {Fridays} saturday {Saturdays} other {Sundays}}',
    nl: 'Nu ook open op {weekday, select, monday {maandag} tuesday {dinsdag} wednesday {woensdag} thursday {donderdag} friday {vrijdag} saturday {zaterdag} other {zondag}}',
  },
  created: {
    en: "Made version {version} {method, select, EXACT {by solving} SAA {by solving with the paper's sampling method} AVERAGE {from the average scenario} MANUAL {by hand} IMPORT {from a file} other {as a copy}}",
    nl: 'Heeft versie {version} gemaakt {method, select, EXACT {met een berekening} SAA {met de steekproefmethode uit het artikel} AVERAGE {voor de gemiddelde dag} MANUAL {met de hand} IMPORT {uit een bestand} other {als kopie}}',
  },
  edited: {
    en: 'Edited the {part, select, places {grid} name {name} other {note}} of version {version}',
    nl: 'Heeft {part, select, places {de agenda} name {de naam} other {de notitie}} van versie {version} gewijzigd',
  },
  discarded: { en: 'Discarded version {version}', nl: 'Heeft versie {version} weggegooid' },
  submitted: {
    en: 'Submitted version {version} for approval',
    nl: 'Heeft versie {version} ter goedkeuring ingediend',
  },
  withdrawn: { en: 'Withdrew version {version}', nl: 'Heeft versie {version} ingetrokken' },
  approved: {
    en: 'Approved version {version} from {from}',
    nl: 'Heeft versie {version} goedgekeurd vanaf {from}',
  },
  revoked: {
    en: 'Revoked the approval of version {version} from {from}',
    nl: 'Heeft de goedkeuring van versie {version} vanaf {from} herroepen',
  },
  rejected: { en: 'Rejected version {version}', nl: 'Heeft versie {version} afgewezen' },
  commented: { en: 'Commented on version {version}', nl: 'Heeft op versie {version} gereageerd' },
});

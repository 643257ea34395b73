import { translator } from '@/lib';

export const t = translator({
  'New clinic': 'Nieuwe poli',
  'No archived clinics': 'Geen gearchiveerde poli’s',
  'A planner can archive a clinic that is no longer held, from the menu on its page.':
    'Een planner kan een poli die niet meer wordt gehouden archiveren, via het menu op de pagina van die poli.',
  'No clinics yet': 'Nog geen poli’s',
  'Describe a clinic’s hours, staff and patients, and get a blueprint for it in seconds.':
    'Beschrijf de tijden, medewerkers en patiënten van een poli, en laat er een blauwdruk voor berekenen.',
  'Ask a planner of your department to add the first one.':
    'Vraag een planner van uw afdeling om de eerste toe te voegen.',
  'Archived clinics': 'Gearchiveerde poli’s',
  Clinics: 'Poli’s',
  Clinic: 'Poli',
  Open: 'Geopend',
  'Per day': 'Per dag',
  'Blueprint in force': 'Geldige blauwdruk',
  '<link>Version {version}</link>, since {date}': '<link>Versie {version}</link>, sinds {date}',
  'Out of date': 'Verouderd',
  'None yet': 'Nog geen',
  'Every day': 'Elke dag',
  'Monday to Friday': 'Maandag tot en met vrijdag',
  '{weekday}s': 'Elke {weekday}',
  '{count, plural, one {# patient} other {# patients}}':
    '{count, plural, one {# patiënt} other {# patiënten}}',
  'about {patients}': 'ongeveer {patients}',
  '{count, plural, one {# discipline} other {# disciplines}}':
    '{count, plural, one {# specialisme} other {# specialismen}}',
  '{patients} a day': '{patients} per dag',
  'See the drift': 'Verschuiving bekijken',
  'The blueprint has been in force since {date}. Check that the patients in the set-up still match.':
    'De blauwdruk is geldig sinds {date}. Controleer of de patiënten in de inrichting nog kloppen.',
  'The recorded clinic days differ from the set-up': 'De vastgelegde polidagen wijken af van de inrichting',
  'The last {days} clinic days had {patients} patients on average. A blueprint for those patients would save {saving} a day.':
    'De laatste {days} polidagen hadden gemiddeld {patients} patiënten. Een blauwdruk voor die patiënten zou {saving} per dag besparen.',
  'This clinic was saved elsewhere while you were editing':
    'Deze poli is elders opgeslagen terwijl u haar bewerkte',
  'Replace it with mine': 'Vervangen door mijn versie',
  'What you typed is still here, but is not saved. Replace the other version, or discard your changes to see it.':
    'Wat u hebt ingevuld staat er nog, maar is niet opgeslagen. Vervang de andere versie, of verwerp uw wijzigingen om die te zien.',
  'and {more} more': 'en nog {more}',
  'Clinic saved': 'Poli opgeslagen',
  Save: 'Opslaan',
  'This closes days that have patients': 'Dit sluit dagen waarop patiënten staan',
  'Save anyway': 'Toch opslaan',
  'An archived clinic cannot be changed.': 'Een gearchiveerde poli kan niet worden gewijzigd.',
  'Only a planner can change the set-up.': 'Alleen een planner kan de inrichting wijzigen.',
  'Set-up': 'Inrichting',
  'Clinic name': 'Naam van de poli',
  'Time step': 'Tijdstap',
  'Every time and length below is a multiple of it.':
    'Alle tijden en duren hieronder zijn er een veelvoud van.',
  Calendar: 'Kalender',
  'When the clinic is held. Clinic days and dated exports follow it.':
    'Wanneer de poli wordt gehouden. Polidagen en exports met datums volgen deze kalender.',
  Weekdays: 'Weekdagen',
  'Time zone': 'Tijdzone',
  'Closed dates': 'Gesloten datums',
  'Date to close': 'Datum om te sluiten',
  'Add closed date': 'Gesloten datum toevoegen',
  'Reopen {date}': '{date} weer openen',
  'the shares add up to {total}, but must add up to 100%':
    'de aandelen tellen op tot {total}, maar moeten samen 100% zijn',
  'the referrals add up to {total}, but must add up to 100%':
    'de verwijzingen tellen op tot {total}, maar moeten samen 100% zijn',
  'must be a multiple of the time step, {step} minutes. Change it, or choose a smaller step':
    'moet een veelvoud zijn van de tijdstap, {step} minuten. Wijzig dit, of kies een kleinere stap',
  '{time} does not fit time steps of {step} minutes. Change it, or choose a smaller step':
    '{time} past niet bij tijdstappen van {step} minuten. Wijzig dit, of kies een kleinere stap',
  'at most {most} regular patients fit in the hours, around the pinned places':
    'in de werktijden passen, rond de vastgezette plekken, hooguit {most} reguliere patiënten',
  'choose a second specialist, or none. Patients who see one are the share of that discipline':
    'kies een tweede specialist, of geen. Patiënten die er één zien zijn het aandeel van dat specialisme',
  'must be a percentage from 0 to 100': 'moet een percentage van 0 tot en met 100 zijn',
  'must be a percentage from 0 to {max}': 'moet een percentage van 0 tot en met {max} zijn',
  'give a start and an end, such as 13:00 and 17:00': 'geef een begin en een einde, zoals 13:00 en 17:00',
  'tick at least one day': 'vink minstens één dag aan',
  'give an average, or the share of days for each count':
    'geef een gemiddelde, of per aantal het aandeel van de dagen',
  'choose a discipline that the clinic has, and that has a name':
    'kies een specialisme dat de poli heeft, en dat een naam heeft',
  'Not saved: {count, plural, one {# thing needs} other {# things need}} your attention above':
    'Niet opgeslagen: {count, plural, one {# punt vraagt} other {# punten vragen}} hierboven uw aandacht',
  'Unsaved changes': 'Niet-opgeslagen wijzigingen',
  'Discard changes': 'Wijzigingen verwerpen',
  'Average number of patients': 'Gemiddeld aantal patiënten',
  'Typing an average replaces the table below with the usual random spread around it.':
    'Een gemiddelde vervangt de tabel hieronder door de gebruikelijke toevallige spreiding eromheen.',
  'Must be from 0 to {max}': 'Moet tussen 0 en {max} liggen',
  'Share of days for each number of patients': 'Aandeel van de dagen per aantal patiënten',
  'Add days with {count, plural, one {# patient} other {# patients}}':
    'Dagen met {count, plural, one {# patiënt} other {# patiënten}} toevoegen',
  'Patients per clinic day': 'Patiënten per polidag',
  'New patients who come to hear their diagnosis. Assuming too many leaves held places empty.':
    'Nieuwe patiënten die hun diagnose komen horen. Rekent u op te veel, dan blijven vrijgehouden plekken leeg.',
  'The clinic is always full': 'De poli zit altijd vol',
  'All {places} places with a nurse practitioner are taken.':
    'Alle {places} plekken bij een verpleegkundig specialist zijn bezet.',
  'The number varies': 'Het aantal wisselt',
  'Patients beyond {places} move to the next clinic day.':
    'Zijn er meer dan {places} patiënten, dan schuift de rest door naar de volgende polidag.',
  Discipline: 'Specialisme',
  'A walk-in takes': 'Een inlooppatiënt duurt',
  'A regular patient takes': 'Een reguliere patiënt duurt',
  'Name of clinician {number}': 'Naam van specialist {number}',
  'Takes walk-ins': 'Ziet inlooppatiënten',
  'Stays late': 'Werkt langer door',
  'Add clinician': 'Specialist toevoegen',
  'Remove {name}': '{name} verwijderen',
  Specialists: 'Specialisten',
  'Someone who stays late sees walk-ins after the clinic closes. Where nobody does, a walk-in without a place returns on another day.':
    'Wie langer doorwerkt, ziet inlooppatiënten na sluiting van de poli. Doet niemand dat, dan komt een inlooppatiënt zonder plek op een andere dag terug.',
  'Add discipline': 'Specialisme toevoegen',
  'Lengths measured on {count, number} consultations in this clinic; no-shows assumed':
    'Duur gemeten bij {count, number} consulten op deze poli; no-shows aangenomen',
  'Your clinic days have measured {count, number} consultations':
    'Op uw polidagen zijn {count, number} consulten gemeten',
  'Use the measured values': 'De gemeten waarden gebruiken',
  'Consultations that were not measured get the same spread as these: {spread}':
    'Consulten die niet zijn gemeten krijgen dezelfde spreiding als deze: {spread}',
  '{name}: {mean} on average, with a spread of {spread}':
    '{name}: gemiddeld {mean}, met een spreiding van {spread}',
  'NP’s talk': 'Gesprek met de VS',
  'By discipline': 'Per specialisme',
  'By tumour type': 'Per tumorsoort',
  'Specialist {number} of {name}': 'Specialist {number} van {name}',
  'No specialist': 'Geen specialist',
  'Nobody else': 'Niemand anders',
  '(removed)': '(verwijderd)',
  'In this order': 'In deze volgorde',
  'Share of {name}': 'Aandeel van {name}',
  'This discipline only': 'Alleen dit specialisme',
  'Name of pathway {number}': 'Naam van zorgpad {number}',
  Name: 'Naam',
  'Where patients go': 'Waar patiënten heen gaan',
  'Add a pathway for patients who see two or three specialists, or none.':
    'Voeg een zorgpad toe voor patiënten die twee of drie specialisten zien, of geen.',
  'Give shares': 'Aandelen opgeven',
  'Discipline or pathway': 'Specialisme of zorgpad',
  'Share of patients': 'Aandeel patiënten',
  'After the NP they see': 'Na de VS zien zij',
  Remove: 'Verwijderen',
  'Add pathway': 'Zorgpad toevoegen',
  'After the tumour board': 'Na het MDO',
  'The order of patients is chosen once it is known whom each must see.':
    'De volgorde van de patiënten wordt gekozen zodra bekend is wie zij moeten zien.',
  'Before the tumour board': 'Vóór het MDO',
  'For example by letter. Only the specialists’ places are chosen afterwards.':
    'Bijvoorbeeld per brief. Alleen de plekken bij de specialisten worden daarna gekozen.',
  'Nurse practitioners': 'Verpleegkundig specialisten',
  'Each patient first hears the diagnosis from a nurse practitioner (NP).':
    'Elke patiënt hoort de diagnose eerst van een verpleegkundig specialist (VS).',
  'Length of the talk': 'Duur van het gesprek',
  'NP {number}': 'VS {number}',
  'Name of NP {number}': 'Naam van VS {number}',
  'Add NP': 'VS toevoegen',
  'Patients are given their NP time': 'Patiënten krijgen hun tijd bij de VS',
  '{name}, after break {number}': '{name}, na pauze {number}',
  '{name}, from': '{name}, van',
  '{name}, until': '{name}, tot',
  'Remove the hours of {name}': 'De werktijden van {name} verwijderen',
  'Add a break': 'Pauze toevoegen',
  'Add hours': 'Werktijden toevoegen',
  'for {name}': 'voor {name}',
  'Discipline {number}': 'Specialisme {number}',
  'Pathway {number}': 'Zorgpad {number}',
  'Clinician {number}': 'Specialist {number}',
  'Pinned places': 'Vastgezette plekken',
  'Places that every blueprint has.': 'Plekken die in elke blauwdruk staan.',
  'Clinician of pinned place {number}': 'Specialist van vastgezette plek {number}',
  'Time of pinned place {number}': 'Tijd van vastgezette plek {number}',
  'Kind of pinned place {number}': 'Soort van vastgezette plek {number}',
  'Remove pinned place {number}': 'Vastgezette plek {number} verwijderen',
  'Pin a place': 'Plek vastzetten',
  'Clinicians in the hospital’s own system (FHIR)': 'Specialisten in het eigen ziekenhuissysteem (FHIR)',
  'FHIR references': 'FHIR-verwijzingen',
  'The FHIR export links each agenda to this record. Your IT department knows them.':
    'De FHIR-export koppelt elke agenda aan dit record. Uw ICT-afdeling kent ze.',
  'Such as Practitioner/123': 'Zoals Practitioner/123',
  Rules: 'Regels',
  'Optional. Every solve keeps to them.': 'Niet verplicht. Elke berekening houdt zich eraan.',
  'Least number of regular patients per clinic day': 'Minimaal aantal reguliere patiënten per polidag',
  'For production agreements. Leave empty where there is none.':
    'Voor productieafspraken. Laat leeg waar er geen is.',
  'Total {percent}%': 'Totaal {percent}%',
  '{percent}% of 100%': '{percent}% van 100%',
  'tumour type {number}': 'tumorsoort {number}',
  'To {name}': 'Naar {name}',
  'Referrals from {from} to {to}': 'Verwijzingen van {from} naar {to}',
  'Tumour types': 'Tumorsoorten',
  'Each type’s share of all patients, and where its patients are referred. Each row of referrals adds up to 100%.':
    'Het aandeel van elke soort in alle patiënten, en waarheen die patiënten worden verwezen. Elke rij verwijzingen telt op tot 100%.',
  'Name of tumour type {number}': 'Naam van tumorsoort {number}',
  Referrals: 'Verwijzingen',
  'Add tumour type': 'Tumorsoort toevoegen',
  'Published studies: PMID 25248723 (lengths), doi 10.3389/frhs.2023.1288329 (no-shows)':
    'Gepubliceerd onderzoek: PMID 25248723 (duur), doi 10.3389/frhs.2023.1288329 (no-shows)',
  'NP A': 'VS A',
  'NP B': 'VS B',
  Surgery: 'Chirurgie',
  'Surgeon A': 'Chirurg A',
  'Medical oncology': 'Medische oncologie',
  'Oncologist A': 'Oncoloog A',
  Radiotherapy: 'Radiotherapie',
  'Radiotherapist A': 'Radiotherapeut A',
  'Plan for real days': 'Plannen voor echte dagen',
  'Consultations run short or long, and some regular patients stay away.':
    'Consulten duren korter of langer, en sommige reguliere patiënten komen niet.',
  'Assume that every consultation runs on time': 'Aannemen dat elk consult op tijd loopt',
  'The figures will then look much better than real days are.':
    'De cijfers zien er dan veel beter uit dan echte dagen zijn.',
  '8 in 10 consultations of {minutes} minutes then take {low} to {high}.':
    '8 van de 10 consulten van {minutes} minuten duren dan {low} tot {high}.',
  '{name}, {kind, select, walkIn {walk-in} other {regular}}':
    '{name}, {kind, select, walkIn {inloop} other {regulier}}',
  'Per kind of consultation': 'Per soort consult',
  'Real lengths': 'Echte duur',
  Consultation: 'Consult',
  Booked: 'Geboekt',
  'Real average': 'Echt gemiddelde',
  'Real average of {name}': 'Echt gemiddelde van {name}',
  'Own spread': 'Eigen spreiding',
  'Spread of {name}': 'Spreiding van {name}',
  'Real days': 'Echte dagen',
  'These are assumptions. A manager sees them, with their source, beside each proposal.':
    'Dit zijn aannames. Een manager ziet ze, met hun bron, bij elk voorstel.',
  'Spread of lengths': 'Spreiding van de duur',
  'Regular patients who stay away': 'Reguliere patiënten die niet komen',
  'Source of these figures': 'Bron van deze cijfers',
  'Set on {date}.': 'Ingesteld op {date}.',
  Weights: 'Gewichten',
  'A regular patient’s wait': 'Wachttijd van een reguliere patiënt',
  'Left empty: a quarter of a walk-in’s.': 'Leeg: een kwart van die van een inlooppatiënt.',
  'A return counts as a wait of': 'Terugkomen telt als een wachttijd van',
  'When a walk-in must come back on another day.': 'Als een inlooppatiënt op een andere dag moet terugkomen.',
  'the version in force (version {version})': 'de geldige versie (versie {version})',
  'the schedule in use today': 'het rooster dat nu wordt gebruikt',
  '{name}, on the clinic that it was made for': '{name}, op de poli waarvoor die is gemaakt',
  '{patients, plural, one {# patient is} other {# patients are}} on the list for {dates}. They lose that day, and the scheduler is asked to give them another.':
    'Er {patients, plural, one {staat # patiënt} other {staan # patiënten}} op de lijst voor {dates}. Die dag vervalt voor hen, en de dagplanner wordt gevraagd een andere te geven.',
});

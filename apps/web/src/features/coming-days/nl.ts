import { translator } from '@/lib';

export const t = translator({
  'No blueprint in force': 'Geen geldige blauwdruk',
  '{count} to rebook': '{count} om te boeken',
  'Up to {count} to rebook': 'Hoogstens {count} om te boeken',
  '{count, plural, one {# held place} other {# held places}} booked over':
    '{count, plural, one {# vrijgehouden plek} other {# vrijgehouden plekken}} overboekt',
  '{count, plural, one {# appointment fits} other {# appointments fit}} no place':
    '{count, plural, one {# afspraak past} other {# afspraken passen}} op geen plek',
  '{count, plural, one {# change no longer fits} other {# changes no longer fit}}':
    '{count, plural, one {# wijziging past niet meer} other {# wijzigingen passen niet meer}}',
  'Away: {names}': 'Afwezig: {names}',
  '{count, plural, one {# patient is} other {# patients are}} on this day’s list. A change here plans them anew: check the day plan, and publish it again.':
    'Er {count, plural, one {staat # patiënt} other {staan # patiënten}} op de lijst van deze dag. Een wijziging hier plant hen opnieuw: controleer het dagplan en publiceer het opnieuw.',
  'Leave entered for {count, plural, one {# clinic day} other {# clinic days}}. That plans {patients, plural, one {# listed patient} other {# listed patients}} anew.':
    'Verlof ingevoerd voor {count, plural, one {# polidag} other {# polidagen}}. Daardoor {patients, plural, one {wordt # patiënt} other {worden # patiënten}} opnieuw gepland.',
  'A change was taken back. If the desk has entered it, undo it as follows.':
    'Een wijziging is teruggenomen. Als de balie die al heeft ingevoerd, draai haar dan zo terug.',
  'Changes to undo': 'Terug te draaien wijzigingen',
  'These changes stand:': 'Deze wijzigingen blijven gelden:',
  Everyone: 'Iedereen',
  '{booked} booked, {free} regular places free': '{booked} geboekt, {free} reguliere plekken vrij',
  'Coming days': 'Komende dagen',
  'Open a date to make up for leave, or to give held places back to the desk.':
    'Open een datum om verlof op te vangen, of om vrijgehouden plekken aan de balie terug te geven.',
  Period: 'Periode',
  'Next {count} weeks': 'Komende {count} weken',
  'The clinic is closed in these weeks': 'De poli is in deze weken gesloten',
  'Choose a longer period, or check the calendar in the clinic’s set-up.':
    'Kies een langere periode, of controleer de kalender van de poli.',
  Date: 'Datum',
  Staff: 'Bezetting',
  Bookings: 'Boekingen',
  'Not received': 'Niet ontvangen',
  'Board’s list': 'MDO-lijst',
  'Not known yet': 'Nog niet bekend',
  'Needs attention': 'Vraagt aandacht',
  'Places changed': 'Plekken gewijzigd',
  'Give a date.': 'Geef een datum.',
  'Give a time such as 14:30.': 'Geef een tijd zoals 14:30.',
  'Leave entered for {count, plural, one {# clinic day} other {# clinic days}}':
    'Verlof ingevoerd voor {count, plural, one {# polidag} other {# polidagen}}',
  'Enter leave': 'Verlof invoeren',
  'Enter leave…': 'Verlof invoeren…',
  'Booked patients are not moved. Each day lists those who must be rebooked.':
    'Geboekte patiënten worden niet verplaatst. Bij elke dag staat wie moet worden omgeboekt.',
  Who: 'Wie',
  'First day': 'Eerste dag',
  'Last day': 'Laatste dag',
  'Empty for one day': 'Leeg voor één dag',
  'Every other week': 'Om de week',
  Hours: 'Uren',
  'Empty for the whole day': 'Leeg voor de hele dag',
  From: 'Van',
  Until: 'Tot',
  'Hold {count, plural, one {# place} other {# places}} for walk-ins':
    '{count, plural, one {# plek} other {# plekken}} vrijhouden voor inlooppatiënten',
  'Remove {count, plural, one {# held place} other {# held places}}':
    '{count, plural, one {# vrijgehouden plek} other {# vrijgehouden plekken}} verwijderen',
  'Open {count, plural, one {# regular place} other {# regular places}}':
    '{count, plural, one {# reguliere plek} other {# reguliere plekken}} openzetten',
  'Remove {count, plural, one {# regular place} other {# regular places}}':
    '{count, plural, one {# reguliere plek} other {# reguliere plekken}} verwijderen',
  'Nothing needs to change.': 'Er hoeft niets te veranderen.',
  Clinician: 'Specialist',
  Time: 'Tijd',
  Change: 'Wijziging',
  'Changes for the booking desk': 'Wijzigingen voor de afsprakenbalie',
  'Print this list': 'Deze lijst afdrukken',
  '{clinic}: from version {since} to version {version}.':
    '{clinic}: van versie {since} naar versie {version}.',
  'Expected on this day': 'Verwacht op deze dag',
  'Wait per patient': 'Wachttijd per patiënt',
  Overtime: 'Uitloop',
  'Idle time': 'Leegloop',
  'Chance of overtime': 'Kans op uitloop',
  'Consultations on another day': 'Consulten op een andere dag',
  'On real days, with the clinic’s spread of consultations.':
    'Op echte dagen, met de spreiding in consultduur van de poli.',
  'If every consultation runs on time.': 'Als elk consult op tijd loopt.',
  'Rebook the patients of {name}': 'Boek de patiënten van {name} om',
  'Rebook any patients in these regular places of {name}':
    'Boek eventuele patiënten op deze reguliere plekken van {name} om',
  'What the leave does': 'Wat het verlof betekent',
  'Changed the places of this date': 'De plekken van deze datum zijn gewijzigd',
  'If nobody were away': 'Als niemand afwezig was',
  'With the leave': 'Met het verlof',
  'With the changes below': 'Met de wijzigingen hieronder',
  'On average, {count} patients find no place with an NP.':
    'Gemiddeld vinden {count} patiënten geen plek bij een VS.',
  'Proposed changes': 'Voorgestelde wijzigingen',
  'No further change of places was found that helps.':
    'Er is geen verdere wijziging van plekken gevonden die helpt.',
  'Accept for this date': 'Overnemen voor deze datum',
  'Keep the held places that are left: giving one back would not pay.':
    'Houd de overige plekken vrij: er een teruggeven loont niet.',
  'Give held places back': 'Vrijgehouden plekken teruggeven',
  'Keeping all held places': 'Alle plekken blijven vrijgehouden',
  'Four in five places that are given back are taken to be booked in time.':
    'Aangenomen is dat vier op de vijf teruggegeven plekken nog op tijd worden geboekt.',
  'Places to give back': 'Plekken om terug te geven',
  'Give back {count, plural, one {# place} other {# places}}':
    '{count, plural, one {# plek} other {# plekken}} teruggeven',
  'Give a number of patients.': 'Geef een aantal patiënten.',
  'If the board’s list is short, the desk can still book regular patients in held places.':
    'Is de MDO-lijst kort, dan kan de balie nog reguliere patiënten op vrijgehouden plekken boeken.',
  'Patients on the board’s list': 'Patiënten op de MDO-lijst',
  'Late additions to expect': 'Verwachte late aanmeldingen',
  'What is known of these patients': 'Wat van deze patiënten bekend is',
  'See what can be given back': 'Bekijk wat terug kan',
  'The clinic has no such clinician': 'De poli heeft deze specialist niet',
  'No clinic, or no blueprint, on that date': 'Geen poli, of geen blauwdruk, op die datum',
  'No place starts at that time': 'Op die tijd begint geen plek',
  'Appointments that fit no place': 'Afspraken die op geen plek passen',
  'Why it fits no place': 'Waarom ze niet past',
  'As the file shows': 'Zoals uit het bestand blijkt',
  'Day first': 'Dag eerst',
  'Month first': 'Maand eerst',
  'Read {count, plural, one {# appointment} other {# appointments}} from {from} to {to}':
    '{count, plural, one {# afspraak} other {# afspraken}} ingelezen van {from} tot en met {to}',
  'Not of this clinic: {names}': 'Niet van deze poli: {names}',
  'A table with Clinician, Date, Time, Minutes and Status, or a FHIR Bundle. It replaces the dates that it spans. Nothing about a patient is kept.':
    'Een tabel met Specialist, Datum, Tijd, Minuten en Status, of een FHIR-Bundle. Het bestand vervangt de data die het beslaat. Over patiënten wordt niets bewaard.',
  'Read bookings…': 'Boekingen inlezen…',
  'Order of dates': 'Volgorde in datums',
  'Read again': 'Opnieuw inlezen',
  'With bookings, regular places that stay free open to walk-ins by themselves.':
    'Met boekingen gaan reguliere plekken die vrij blijven vanzelf open voor inlooppatiënten.',
  'Held places booked over': 'Overboekte vrijgehouden plekken',
  Month: 'Maand',
  'Days with bookings': 'Dagen met boekingen',
  'Held places': 'Vrijgehouden plekken',
  'Booked over': 'Overboekt',
  'No effect: it does not fit the version in force': 'Geen effect: past niet op de geldige versie',
  'Take back: {change}': 'Terugnemen: {change}',
  'Take back': 'Terugnemen',
  'On a usual day that runs on time, this adds {waiting} of waiting and {overtime} of overtime.':
    'Op een gewone dag die op tijd loopt, geeft dit {waiting} extra wachttijd en {overtime} extra uitloop.',
  'Received {time}.': 'Ontvangen op {time}.',
  'Version {version} is in force. What is changed here holds for this date only.':
    'Versie {version} is geldig. Wat u hier wijzigt, geldt alleen voor deze datum.',
  'The clinic is closed on this date.': 'De poli is op deze datum gesloten.',
  'Patients and day plan': 'Patiënten en dagplan',
  'No leave, and no changed places.': 'Geen verlof en geen gewijzigde plekken.',
  '{clinic}, {date} only: against version {version}.':
    '{clinic}, alleen {date}: ten opzichte van versie {version}.',
});

import { translator } from '@/lib';

export const t = translator({
  'This version': 'Deze versie',
  'One page for the booking desk, or the agenda as a file.':
    'Eén pagina voor de balie, of de agenda als bestand.',
  'Page to print': 'Pagina om af te drukken',
  'Excel workbook': 'Excel-werkmap',
  'Its clinic file': 'Het bijbehorende polibestand',

  'Booking system and calendars': 'Boekingssysteem en agenda’s',
  'Only approved versions go to the booking system and to calendars.':
    'Alleen goedgekeurde versies gaan naar het boekingssysteem en naar agenda’s.',
  'Each date follows the approved version in force on it. Closed dates are skipped, and times are those of {timeZone}.':
    'Elke datum volgt de goedgekeurde versie die dan geldig is. Gesloten dagen worden overgeslagen en de tijden zijn die van {timeZone}.',
  'No blueprint has been approved yet. Once a manager approves one, its dates can be exported here.':
    'Er is nog geen blauwdruk goedgekeurd. Zodra een manager er een goedkeurt, kunt u de data hier exporteren.',
  'First date': 'Eerste datum',
  'Last date': 'Laatste datum',
  'Enter a date.': 'Vul een datum in.',
  'Must not be before the first date.': 'Mag niet vóór de eerste datum liggen.',
  'Export at most two years at a time.': 'Exporteer hoogstens twee jaar tegelijk.',
  Clinician: 'Specialist',
  'All clinicians': 'Alle specialisten',
  'The clinic is closed on all these dates.': 'De poli is op al deze dagen gesloten.',
  'Versions in this period': 'Versies in deze periode',
  'In force': 'Geldig',
  'Version {version}': 'Versie {version}',
  'No version, so not exported': 'Geen versie, dus niet geëxporteerd',
  'First clinic day': 'Eerste polidag',
  'Last clinic day': 'Laatste polidag',
  'Clinic days': 'Polidagen',
  '{count, plural, one {# day} other {# days}}': '{count, plural, one {# dag} other {# dagen}}',
  'FHIR form': 'FHIR-vorm',
  'Batches that leave bookings alone': 'Batches die boekingen laten staan',
  'Transactions that leave bookings alone': 'Transacties die boekingen laten staan',
  'One transaction that overwrites': 'Eén transactie die overschrijft',
  Send: 'Verstuur',
  'Every place': 'Alle plekken',
  'Only what differs from version {version}': 'Alleen wat afwijkt van versie {version}',
  'Entries per Bundle': 'Regels per Bundle',
  'Enter a whole number of 2 or more.': 'Vul een geheel getal van 2 of meer in.',
  'Withdraw places that no longer exist': 'Plekken intrekken die niet meer bestaan',
  'For a calendar file or an overwriting transaction, if these dates were imported before. The other FHIR forms always do this.':
    'Voor een agendabestand of een overschrijvende transactie, als deze data al eerder zijn ingelezen. De andere FHIR-vormen doen dit altijd.',
  'FHIR for the booking system': 'FHIR voor het boekingssysteem',
  'Calendar (iCalendar)': 'Agenda (iCalendar)',

  'Calendar subscriptions': 'Agenda-abonnementen',
  'A calendar that subscribes keeps itself up to date, half a year ahead. It shows places, and nothing about patients. A planner makes the address.':
    'Een agenda met een abonnement werkt zichzelf bij, een half jaar vooruit. Er staan plekken in en niets over patiënten. Een planner maakt het adres.',
  'Calendar of': 'Agenda van',
  'Address made': 'Adres gemaakt',
  'No address': 'Geen adres',
  'Last read': 'Laatst gelezen',
  Actions: 'Acties',
  'New address': 'Nieuw adres',
  'New address for {name}': 'Nieuw adres voor {name}',
  'Calendar address for {name}': 'Agenda-adres voor {name}',
  'The present address stops working, so its calendars must subscribe again.':
    'Het huidige adres werkt daarna niet meer, dus de agenda’s moeten zich opnieuw abonneren.',
  'Anyone who has the address can see these places, without signing in.':
    'Iedereen met het adres kan deze plekken zien, zonder in te loggen.',
  'Make the address': 'Adres maken',
  Address: 'Adres',
  'In Outlook, choose Add calendar, then Subscribe from web, and paste this address.':
    'Kies in Outlook Agenda toevoegen, dan Abonneren via internet, en plak dit adres.',
  Revoke: 'Intrekken',
  'Revoke the address of {name}?': 'Het adres van {name} intrekken?',
  'Calendars that subscribe to it get no more updates.':
    'Agenda’s met dit abonnement worden niet meer bijgewerkt.',

  '{name}, blueprint version {version}': '{name}, blauwdruk versie {version}',
  'Blueprint for the booking desk': 'Blauwdruk voor de balie',
  'Not approved. Do not book from this page.': 'Niet goedgekeurd. Boek niet vanaf deze pagina.',
  'No longer in force. Do not book from this page.': 'Niet meer geldig. Boek niet vanaf deze pagina.',
  Version: 'Versie',
  'Starts on': 'Begint op',
  'Last day': 'Laatste dag',
  'Approved by': 'Goedgekeurd door',
  'Every day': 'Elke dag',
  'Closed on {dates}{more, plural, =0 {} one { and # later date} other { and # later dates}}.':
    'Gesloten op {dates}{more, plural, =0 {} one { en # latere datum} other { en # latere data}}.',
  'Printed {date}': 'Afgedrukt op {date}',
  Back: 'Terug',
  Print: 'Afdrukken',
});

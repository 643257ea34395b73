import { translator } from '@/lib';

export const t = translator({
  'Add a regular place': 'Reguliere plek toevoegen',
  'Add a held place': 'Vrijgehouden plek toevoegen',
  'Give to {name}': 'Geven aan {name}',
  'Make regular': 'Regulier maken',
  'Hold for a walk-in': 'Vrijhouden voor een inlooppatiënt',
  'Move earlier': 'Vervroegen',
  'Move later': 'Later zetten',
  'Make a buffer': 'Buffer maken',
  '{name}, {time}: {kind}.{lost, plural, =0 {} one { One place had to make way.} other { # places had to make way.}}':
    '{name}, {time}: {kind}.{lost, plural, =0 {} one { Eén plek moest wijken.} other { # plekken moesten wijken.}}',
  'That is not possible here: check the hours, and the locked and pinned places.':
    'Dat kan hier niet: let op de werktijden en op vergrendelde en vastgezette plekken.',
  Unlock: 'Ontgrendelen',
  Lock: 'Vergrendelen',
  'Options for {name}, {time}': 'Opties voor {name}, {time}',
  locked: 'vergrendeld',
  'Click a place to switch it between regular and held, or a buffer to add a place. Drag a place to move it, also to a colleague. With the keyboard: arrows choose, <key>Shift</key> with an arrow moves, <key>H</key> holds, <key>R</key> makes regular, <key>Delete</key> makes a buffer and <key>L</key> locks.':
    'Klik op een plek om te wisselen tussen regulier en vrijgehouden, of op een buffer om een plek toe te voegen. Sleep een plek om die te verplaatsen, ook naar een collega. Met het toetsenbord: pijltjes kiezen, <key>Shift</key> met een pijltje verplaatst, <key>H</key> houdt vrij, <key>R</key> maakt regulier, <key>Delete</key> maakt een buffer en <key>L</key> vergrendelt.',
  'Wait per patient': 'Wachttijd per patiënt',
  'Overtime per day': 'Uitloop per dag',
  'Idle time per day': 'Leegloop per dag',
  'Looking for the best blueprint': 'Zoekt naar de beste blauwdruk',
  'The distance from the best shows once a planner has solved the clinic.':
    'Het verschil met de beste blauwdruk verschijnt zodra een planner de poli heeft berekend.',
  'Find the best': 'De beste zoeken',
  'the best blueprint': 'de beste blauwdruk',
  'the best blueprint found': 'de beste gevonden blauwdruk',
  'This is as good as {name}.': 'Dit is even goed als {name}.',
  'This beats {name} by {minutes} a clinic day.': 'Dit is {minutes} per polidag beter dan {name}.',
  'Changing to {name} would save {minutes} a clinic day, or {share}.':
    'Overstappen op {name} zou {minutes} per polidag besparen, of {share}.',
  'Regular appointments': 'Reguliere afspraken',
  'This agenda against the best': 'Deze agenda tegenover de beste',
  Figure: 'Cijfer',
  Best: 'Beste',
  Difference: 'Verschil',
  'Weighted total': 'Gewogen totaal',
  'Effect of a switch on': 'Effect van wisselen op',
  Undo: 'Ongedaan maken',
  Redo: 'Opnieuw',
  'Unlock {count, plural, one {# place} other {# places}}':
    '{count, plural, one {# plek} other {# plekken}} ontgrendelen',
  'Solve the rest': 'De rest berekenen',
  'version {version} as it is saved': 'versie {version} zoals die is opgeslagen',
  Places: 'Plekken',
  'Each shows an estimate of the minutes a day that switching it adds.':
    'Bij elke plek staat een schatting van de minuten per dag die wisselen erbij doet.',
  'Each shows the minutes a day that switching it adds.':
    'Bij elke plek staan de minuten per dag die wisselen erbij doet.',
  'Filling in the unlocked places': 'De niet-vergrendelde plekken worden ingevuld',
  'This breaks the clinic’s rules, so it cannot be submitted':
    'Dit is in strijd met de regels van de poli en kan dus niet worden ingediend',
  'Try any change. Only a planner can save it.':
    'Probeer gerust iets uit. Alleen een planner kan het opslaan.',
  'Saved version {version}': 'Versie {version} is opgeslagen',
  'Save over theirs': 'Hun versie overschrijven',
  Save: 'Opslaan',
  'Save as a new draft': 'Opslaan als nieuw concept',
  'Discard changes': 'Wijzigingen verwerpen',
  'Not saved yet': 'Nog niet opgeslagen',
  'Version {version} has been submitted, so changes become a new draft.':
    'Versie {version} is ingediend, dus wijzigingen worden een nieuw concept.',
});

import { translator } from '@/lib';

export const t = translator({
  'Weight profile saved': 'Wegingsprofiel opgeslagen',
  'Edit weight profile': 'Wegingsprofiel bewerken',
  'New weight profile': 'Nieuw wegingsprofiel',
  'Replace it with mine': 'Vervangen door mijn versie',
  Save: 'Opslaan',
  Name: 'Naam',
  'Must be a number': 'Moet een getal zijn',
  'This profile was saved elsewhere while you were editing':
    'Dit profiel is elders opgeslagen terwijl u het bewerkte',
  'It is now “{name}”: {weights}.': 'Het is nu ‘{name}’: {weights}.',
  Waiting: 'Wachttijd',
  'A patient waits': 'Een patiënt wacht',
  Overtime: 'Uitloop',
  'A clinician stays late': 'Een specialist werkt langer door',
  'Idle time': 'Leegloop',
  'A held place is empty': 'Een vrijgehouden plek blijft leeg',
  'How much a minute of each counts. With waiting at 2 and idle time at 1, a patient’s minute is worth two of a clinician’s.':
    'Hoe zwaar een minuut van elk telt. Met wachttijd op 2 en leegloop op 1 telt een minuut van een patiënt even zwaar als twee van een specialist.',
  'Restored {name}': '{name} is teruggezet',
  'Archived {name}': '{name} is gearchiveerd',
  'Edit {name}': '{name} bewerken',
  Edit: 'Bewerken',
  'Restore {name}': '{name} terugzetten',
  'Archive {name}': '{name} archiveren',
  Restore: 'Terugzetten',
  Archive: 'Archiveren',
  'New profile': 'Nieuw profiel',
  'No archived profiles': 'Geen gearchiveerde profielen',
  'An archived profile stays with the blueprints that were made with it.':
    'Een gearchiveerd profiel blijft bij de blauwdrukken die ermee zijn gemaakt.',
  'No weight profiles yet': 'Nog geen wegingsprofielen',
  'Without one, a solve uses the weights in the clinic’s set-up.':
    'Zonder profiel gebruikt een berekening de gewichten uit de inrichting van de poli.',
  'Weight profiles': 'Wegingsprofielen',
  'What your department minds most. A higher weight makes a solve avoid that kind of minute more.':
    'Wat uw afdeling het zwaarst vindt wegen. Hoe hoger het gewicht, hoe meer een berekening zulke minuten vermijdt.',
  Profile: 'Profiel',
  Actions: 'Acties',
});

import { type Language, phrases } from '@clinic-blueprint/solver/messages';

const nl = {
  Time: 'Tijd',
  Regular: 'Regulier',
  Held: 'Vrijgehouden',
  Buffer: 'Buffer',
  Blueprint: 'Blauwdruk',
  'Blueprint, version {version}': 'Blauwdruk, versie {version}',
  'Regular: may be booked. Held: keep free for walk-ins. Buffer: leave empty. A place starts in the row of its word. Change a place and import this workbook to make a draft.':
    'Regulier: mag worden geboekt. Vrijgehouden: voor inlooppatiënten. Buffer: leeg laten. Een plek begint in de rij van het woord. Wijzig een plek en importeer deze werkmap om een concept te maken.',
  Summary: 'Samenvatting',
  'These figures are as exported: they do not follow edits.':
    'Deze cijfers zijn van het moment van exporteren: ze veranderen niet mee.',
  Discipline: 'Specialisme',
  'Regular places': 'Reguliere plekken',
  'Held places': 'Vrijgehouden plekken',
  'Minutes per regular place': 'Minuten per reguliere plek',
  'Minutes per held place': 'Minuten per vrijgehouden plek',
  Minutes: 'Minuten',
  'A clinic day, with lengths that vary': 'Een polidag, met wisselende consultduur',
  'A clinic day, if every consultation runs on time': 'Een polidag, als elk consult op tijd loopt',
  'A walk-in waits, on average': 'Een inlooppatiënt wacht gemiddeld',
  'Nine in ten walk-ins wait at most': 'Negen van de tien inlooppatiënten wachten hoogstens',
  'Nine in ten walk-ins wait at most (in a sample of days)':
    'Negen van de tien inlooppatiënten wachten hoogstens (in een steekproef van dagen)',
  'A regular patient waits, on average': 'Een reguliere patiënt wacht gemiddeld',
  'Waiting, all walk-ins together': 'Wachttijd, alle inlooppatiënten samen',
  Overtime: 'Uitloop',
  'Idle time': 'Leegloop',
  'Consultations a day that move to another day': 'Consulten per dag die naar een andere dag gaan',
};

export const translate = (language: Language = 'en') => phrases(nl, language);

import { InputError } from '@clinic-blueprint/solver/clinic';
import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('sheet', {
  damaged: {
    en: 'is a damaged workbook, or was cut short: open it in Excel and save it again',
    nl: 'is een beschadigde of onvolledige werkmap: open die in Excel en sla die opnieuw op',
  },
  notWorkbook: {
    en: 'is not an xlsx workbook: save it as xlsx or as CSV',
    nl: 'is geen xlsx-werkmap: sla het op als xlsx of als CSV',
  },
  password: {
    en: 'is a workbook with a password: save it without one',
    nl: 'is een werkmap met een wachtwoord: sla die op zonder wachtwoord',
  },
  pdf: { en: 'is a PDF: save it as xlsx or as CSV', nl: 'is een pdf: sla het op als xlsx of als CSV' },
  noTable: {
    en: 'is a web page or XML without a table: save it as xlsx or as CSV',
    nl: 'is een webpagina of XML zonder tabel: sla het op als xlsx of als CSV',
  },
  openQuote: {
    en: 'row {row}: a double quote (") opens a value that is not closed properly',
    nl: 'rij {row}: een dubbel aanhalingsteken (") opent een waarde die niet goed wordt afgesloten',
  },
  format: {
    en: '{kind, select, xlsx {Excel workbook} xls {Old Excel workbook} ods {OpenDocument spreadsheet} other {Table in a web page}}',
    nl: '{kind, select, xlsx {Excel-werkmap} xls {Oude Excel-werkmap} ods {OpenDocument-werkblad} other {Tabel in een webpagina}}',
  },
  textFormat: {
    en: '{encoding, select, pasted {Pasted} other {{encoding}}} text with {separator, select, tabs {tabs} semicolons {semicolons} commas {commas} bars {bars} other {{separator}}}',
    nl: '{encoding, select, pasted {Geplakte tekst} other {Tekst in {encoding}}} met {separator, select, tabs {tabs} semicolons {puntkomma’s} commas {komma’s} bars {verticale strepen} other {{separator}}}',
  },
});

export const damaged = () => InputError.at([], say('damaged'));

import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('text', {
  empty: { en: 'is empty', nl: 'is leeg' },
  notText: { en: 'is not a text file', nl: 'is geen tekstbestand' },
  utf32: { en: 'is in UTF-32: save it as UTF-8', nl: 'is in UTF-32: sla het op als UTF-8' },
  mixedEncodings: {
    en: 'line {line}: is not valid {encoding}, unlike the rest: retype it and save again',
    nl: 'regel {line}: is geen geldige {encoding}, anders dan de rest: typ de regel opnieuw en sla weer op',
  },
  unknownEncoding: {
    en: 'line {line}: is in none of UTF-8, UTF-16 and Windows-1252: save it as UTF-8',
    nl: 'regel {line}: is niet in UTF-8, UTF-16 of Windows-1252: sla het op als UTF-8',
  },
  otherEncoding: {
    en: 'line {line}: {read} looks like the wrong encoding; in {encoding} it reads {meant}',
    nl: 'regel {line}: {read} wijst op een verkeerde tekencodering; in {encoding} staat er {meant}',
  },
  jsonNotTable: {
    en: 'is JSON, such as a clinic file, where a table is needed',
    nl: 'is JSON, zoals een polibestand, terwijl hier een tabel nodig is',
  },
  tableNotJson: {
    en: 'it looks like a table, such as a history or a list of patients',
    nl: 'het lijkt op een tabel, zoals een historie of een patiëntenlijst',
  },
  workbookNotJson: {
    en: 'is a workbook or a zip archive, not a JSON file',
    nl: 'is een werkmap of een zip-archief, geen JSON-bestand',
  },
  notJson: {
    en: 'line {line}, column {column}: not valid JSON: {cause}',
    nl: 'regel {line}, kolom {column}: geen geldige JSON: {cause}',
  },
  endsEarly: {
    en: 'the file ends too early; a closing bracket or quote is missing',
    nl: 'het bestand eindigt te vroeg; er ontbreekt een sluithaak of aanhalingsteken',
  },
  extraComma: { en: 'remove the comma before {found}', nl: 'verwijder de komma voor {found}' },
  curlyQuote: {
    en: 'use a straight double quote (") in place of {found}',
    nl: 'gebruik een recht dubbel aanhalingsteken (") in plaats van {found}',
  },
  comment: { en: 'JSON cannot hold comments', nl: 'JSON kan geen commentaar bevatten' },
  openValue: {
    en: 'the line ends inside a value; a closing quote may be missing',
    nl: 'de regel eindigt midden in een waarde; misschien ontbreekt een aanhalingsteken',
  },
  decimalComma: {
    en: 'write decimals with a point, as in 0.25',
    nl: 'schrijf decimalen met een punt, zoals 0.25',
  },
  missingComma: {
    en: 'a comma or colon is missing before {found}',
    nl: 'er ontbreekt een komma of dubbele punt voor {found}',
  },
  unexpected: { en: 'unexpected "{found}"', nl: 'onverwacht "{found}"' },
  unexpectedCode: { en: 'unexpected character U+{code}', nl: 'onverwacht teken U+{code}' },
});

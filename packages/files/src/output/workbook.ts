import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeXlsxFile, { type CellObject, type Feature, type Sheet } from 'write-excel-file/node';
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings } from 'write-excel-file/utility';
import type { Value } from './csv.ts';

type Content = Stream | Buffer | Blob;

export interface OutputSheet extends Sheet<Content> {
  /** Cells that offer a list of words to choose from. */
  choices?: { range: string; words: string[] };
}

const RULED = { borderStyle: 'thin', borderColor: '#C5CBD3', alignVertical: 'center' } as const;

/**
 * In a workbook `_x0041_` is a character by its code, so text like that needs an escape. So does a word such
 * as "constructor", which write-excel-file would find on the prototype of its table of strings.
 */
function escaped(text: string): string {
  const byCode = (character: string) => `_x00${character.charCodeAt(0).toString(16).toUpperCase()}_`;
  return text.replace(text in Object.prototype ? /^./ : /_(?=x[\da-f]{4}_)/gi, byCode);
}

/** Text gets the text format, so that it stays text also when someone edits the cell. */
export function cell(value: Value, style: CellObject = {}): CellObject {
  if (typeof value === 'number') return { value, type: Number, ...style };
  return { value: value ? escaped(value) : undefined, type: String, format: '@', ...style };
}

export const title = (text: string) => [cell(text, { fontWeight: 'bold', fontSize: 14, height: 22 })];
export const remark = (text: string) => [cell(text, { textColor: '#4B5768' })];
export const ruled = (value: Value, style: CellObject = {}) => cell(value, { ...RULED, ...style });

export const heading = (text: string, style: CellObject = {}) =>
  ruled(text, { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: '#27364B', wrap: true, ...style });

function insert(xml: string, markup: string): string {
  const order = getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet') ?? [];
  return insertElementMarkupAccordingToOrderOfSiblings(xml, markup, order, 'worksheet');
}

/** Prints each sheet one A4 page wide, and adds its list of choices. */
function finish(xml: string, { choices }: OutputSheet): string {
  const markup = [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>',
    choices &&
      `<dataValidations count="1"><dataValidation type="list" allowBlank="1" sqref="${choices.range}"><formula1>"${choices.words.join(',')}"</formula1></dataValidation></dataValidations>`,
  ];
  return markup.reduce<string>((sheet, element) => (element ? insert(sheet, element) : sheet), xml);
}

export function toWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const finishing: Feature<Content> = {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _, { sheetIndex }) => finish(xml, sheets[sheetIndex] ?? { data: [] }),
        },
      },
    },
  };
  return writeXlsxFile(
    sheets.map((sheet) => ({ showGridLines: false, ...sheet })),
    { fontFamily: 'Calibri', fontSize: 11, features: [finishing] },
  ).toBuffer();
}

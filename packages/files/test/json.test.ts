import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readJson } from '../src/json.ts';

const value = { name: 'Patiënten – €', slots: 8 };

test.each([
  ['utf8', false],
  ['utf8', true],
  ['utf16-le', true],
  ['utf16-le', false],
  ['utf16-be', true],
  ['utf16-be', false],
  ['win1252', false],
])('JSON in %s opens (byte-order mark: %s)', (encoding, addBOM) => {
  expect(readJson(iconv.encode(JSON.stringify(value), encoding, { addBOM }))).toEqual(value);
});

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1: not valid JSON: remove the comma before }'],
  ['{\r\n  "a": [1, 2,]\r\n}', 'line 2, column 14: not valid JSON: remove the comma before ]'],
  ['{\n  "a": yes\n}', 'line 2, column 8: not valid JSON: unexpected "y"'],
  ['{"a": 0,25}', 'line 1, column 9: not valid JSON: write decimals with a point'],
  ['{"a": 1\n "b": 2}', 'line 2, column 2: not valid JSON: a comma or colon is missing'],
  ['{“a”: 1}', 'line 1, column 2: not valid JSON: use a straight double quote'],
  ['{"a": "text', 'line 1, column 12: not valid JSON: the file ends too early'],
  [' \n', 'is empty'],
  ['PK\x03\x04', 'is a workbook'],
])('%j is refused with its place and cause', (text, message) => {
  expect(() => readJson(Buffer.from(text))).toThrow(message);
});

test('a marked file that is damaged is refused, not guessed at', () => {
  const bytes = Buffer.concat([Buffer.from('\ufeff{\n"a": "'), Buffer.from([0xe9]), Buffer.from('"}')]);
  expect(() => readJson(bytes)).toThrow('line 2: is not valid UTF-8');
});

/**
 * Reads xlsx from its XML, because the workbook libraries drop what hospital files rely on: the number
 * format that holds a reference's leading zeros, merged cells, error values, and a bound on memory.
 */
import { posix } from 'node:path';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { cellBudget } from '../sheet/grid.ts';
import { damaged, say } from '../sheet/messages.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { tidy } from '../text/names.ts';
import { readNumberFormats } from './number-formats.ts';
import { readSheet, type WorkbookParts } from './read-sheet.ts';
import { elements, isTrue, TextRuns, walkXml } from './xml.ts';
import type { Archive } from './zip.ts';

function readSharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (tag) => runs.open(tag),
    text: (text) => runs.add(text),
    close(tag) {
      runs.close(tag);
      if (tag === 'si' && strings.push(tidy(runs.take('t'))) > FILE_LIMITS.cells) throw tooLarge('cells');
    },
  });
  return strings;
}

/** The parts that a part refers to. `kind` is the last word of the relationship's type. */
function relationsOf(path: string, read: Archive) {
  const folder = posix.dirname(path);
  const list = read(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
  return elements(list, 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    kind: posix.basename(Type),
    path: posix.resolve('/', folder, Target).slice(1),
  }));
}

export function readWorkbook(read: Archive): Sheet[] {
  const path = relationsOf('', read).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.xml') ? read(path) : undefined;
  const listed = elements(workbook, 'sheet');
  if (listed.length === 0) throw InputError.at([], say('notWorkbook'));
  if (listed.length > FILE_LIMITS.sheets) throw tooLarge('sheets');

  const relations = relationsOf(path, read);
  const part = (wanted: string) => read(relations.find(({ kind }) => kind === wanted)?.path ?? '');
  const date1904 = isTrue(elements(workbook, 'workbookPr')[0]?.date1904);
  const parts: WorkbookParts = {
    strings: readSharedStrings(part('sharedStrings')),
    formats: readNumberFormats(part('styles'), date1904),
    awaitsCalculation: isTrue(elements(workbook, 'calcPr')[0]?.fullCalcOnLoad),
    spend: cellBudget(),
  };

  return listed.flatMap(({ name = '', id, state = 'visible' }) => {
    const relation = relations.find((candidate) => candidate.id === id);
    if (relation && relation.kind !== 'worksheet') return [];
    const xml = relation && read(relation.path);
    if (!xml) throw damaged();
    return [{ name: tidy(name), rows: readSheet(xml, parts), date1904, hidden: state !== 'visible' }];
  });
}

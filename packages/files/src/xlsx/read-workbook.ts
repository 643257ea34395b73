/**
 * Reads xlsx from its XML, because the workbook libraries drop what hospital files rely on: the number
 * format that holds a reference's leading zeros, merged cells, error values, and a bound on memory.
 */
import { posix } from 'node:path';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import type { Sheet } from '../table/sheet.ts';
import { tidy } from '../text/names.ts';
import { readNumberFormats } from './number-formats.ts';
import { readSheet, type WorkbookParts } from './read-sheet.ts';
import { elements, TextRuns, walkXml } from './xml.ts';
import { damaged, openZip } from './zip.ts';

function readSharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (tag) => runs.open(tag),
    text: (text) => runs.add(text),
    close(tag) {
      runs.close(tag);
      if (tag === 'si' && strings.push(tidy(runs.take())) > FILE_LIMITS.cells) throw tooLarge('cells');
    },
  });
  return strings;
}

/** The parts that a part refers to. `kind` is the last word of the relationship's type. */
function relationsOf(path: string, read: ReturnType<typeof openZip>) {
  const folder = posix.dirname(path);
  const list = read(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
  return elements(list, 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    kind: posix.basename(Type),
    path: posix.resolve('/', folder, Target).slice(1),
  }));
}

/** The worksheets of a workbook: the visible ones in their order, then the hidden ones. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const read = openZip(bytes);
  const path = relationsOf('', read).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.xml') ? read(path) : undefined;
  const listed = elements(workbook, 'sheet');
  if (listed.length === 0) throw InputError.at([], 'is not an xlsx workbook: save it as xlsx or as CSV');
  if (listed.length > FILE_LIMITS.sheets) throw tooLarge('sheets');

  const relations = relationsOf(path, read);
  const part = (wanted: string) => read(relations.find(({ kind }) => kind === wanted)?.path ?? '');
  const date1904 = /^(1|true)$/.test(elements(workbook, 'workbookPr')[0]?.date1904 ?? '');
  let cells = 0;
  const parts: WorkbookParts = {
    strings: readSharedStrings(part('sharedStrings')),
    formats: readNumberFormats(part('styles'), date1904),
    spend(more) {
      cells += more;
      if (cells > FILE_LIMITS.cells) throw tooLarge('cells');
    },
  };

  const hidden = (state = 'visible') => Number(state !== 'visible');
  return listed
    .sort((a, b) => hidden(a.state) - hidden(b.state))
    .flatMap(({ name = '', id }) => {
      const relation = relations.find((candidate) => candidate.id === id);
      if (relation && relation.kind !== 'worksheet') return [];
      const xml = relation && read(relation.path);
      if (!xml) throw damaged();
      return [{ name: tidy(name), rows: readSheet(xml, parts), date1904 }];
    });
}

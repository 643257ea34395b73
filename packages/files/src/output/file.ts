const MEDIA_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  ics: 'text/calendar; charset=utf-8',
  json: 'application/json',
  'fhir.ndjson': 'application/fhir+ndjson',
  'fhir.json': 'application/fhir+json',
};

export interface OutputFile {
  /** Lower-case ASCII letters, digits, hyphens and an extension: safe in a header and on any disk. */
  name: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

function slug(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.slice(0, 60).match(/[a-z0-9]+/g) ?? []).join('-');
}

export function outputFile(
  nameParts: (string | undefined)[],
  extension: keyof typeof MEDIA_TYPES,
  content: string | Uint8Array,
): OutputFile {
  const stem = nameParts.map((part) => slug(part ?? '')).filter(Boolean);
  return {
    name: `${stem.join('-')}.${extension}`,
    mediaType: MEDIA_TYPES[extension],
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
  };
}

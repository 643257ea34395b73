/** Ids in the API carry their type, as in `Clinic_0199…`, and are safe in a URL. */
export function globalId(typeName: string, id: string | number | bigint): string {
  return `${typeName}_${id}`;
}

/** A malformed id decodes to one that no record has, so it reads as "not found" like any other. */
export function decodeId(id: string): { typename: string; id: string } {
  const [, typename = '', local = ''] = /^([A-Za-z]+)_([\w-]{1,64})$/.exec(id) ?? [];
  return { typename, id: local };
}

/** The database id inside an API id. */
export function localId(id: string): string;
export function localId(id: string | null | undefined): string | undefined;
export function localId(id: string | null | undefined): string | undefined {
  return id == null ? undefined : decodeId(id).id;
}

import { crc32 } from 'node:zlib';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { damaged } from '../sheet/messages.ts';

export type Archive = (path: string) => Uint8Array | undefined;

function unzip(zip: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Uint8Array | undefined {
  try {
    return Object.values(unzipSync(zip, { filter }))[0];
  } catch {
    throw damaged();
  }
}

/** fflate neither checks nor shows an entry's checksum, but the archive's directory must hold it. */
function isIntact(zip: Uint8Array, data: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(data));
  return Buffer.from(zip.buffer, zip.byteOffset, zip.length).lastIndexOf(checksum) >= 0;
}

/**
 * Gives a function that unpacks one file of an archive. Together they stay within the unpacked limit,
 * because fflate unpacks into a buffer of the size that the entry states.
 */
export function openZip(zip: Uint8Array): Archive {
  const entries = new Map<string, { index: number; size: number }>();
  let listed = 0;
  unzip(zip, ({ name, compression, size, originalSize }) => {
    const path = name.replaceAll('\\', '/').toLowerCase();
    entries.set(path, { index: listed++, size: compression === 0 ? size : originalSize });
    return false;
  });

  let unpacked = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += entry.size;
    if (unpacked > FILE_LIMITS.unpackedBytes) throw tooLarge('unpackedBytes');
    let index = 0;
    const data = unzip(zip, () => index++ === entry.index);
    if (!data || !isIntact(zip, data)) throw damaged();
    return data;
  };
}

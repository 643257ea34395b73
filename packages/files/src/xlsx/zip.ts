import { crc32, inflateRawSync } from 'node:zlib';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { FILE_LIMITS, tooLarge } from '../limits.ts';

const END_OF_DIRECTORY = 'PK\x05\x06';
const END_OF_DIRECTORY_64 = 'PK\x06\x06';
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const STORED = 0;

interface Entry {
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export const damaged = () =>
  InputError.at([], 'is a damaged workbook, or was cut short: open it in Excel and save it again');

/** The 64-bit values of an entry, in the order of the 32-bit fields that refer to them. */
function wideValues(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, i) => Number(extra.readBigUInt64LE(at + 4 + 8 * i)));
  }
  return [];
}

/** The central directory, laid out as in section 4.3 of PKWARE's APPNOTE. */
function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP_64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));

  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = wideValues(zip.subarray(nameEnd, extraEnd));
    const widened = (value: number) => (value === SEE_ZIP_64 ? (wide.shift() ?? value) : value);
    entries.set(
      zip
        .toString('utf8', at + 46, nameEnd)
        .replaceAll('\\', '/')
        .toLowerCase(),
      {
        method: zip.readUInt16LE(at + 10),
        checksum: zip.readUInt32LE(at + 16),
        size: widened(zip.readUInt32LE(at + 24)),
        packedSize: widened(zip.readUInt32LE(at + 20)),
        offset: widened(zip.readUInt32LE(at + 42)),
      },
    );
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(zip: Buffer, { method, checksum, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  // An archive that understates a size gets no further than the size that it stated.
  const data = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size || 1 });
  if (data.length !== size || crc32(data) !== checksum) throw damaged();
  return data;
}

function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch {
    throw damaged();
  }
}

/** Gives a function that unpacks one file of an archive. Together they stay within the unpacked limit. */
export function openZip(bytes: Uint8Array): (path: string) => Buffer | undefined {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = orDamaged(() => readDirectory(zip));
  let unpacked = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += entry.size;
    if (unpacked > FILE_LIMITS.unpackedBytes) throw tooLarge('unpackedBytes');
    return orDamaged(() => unpack(zip, entry));
  };
}

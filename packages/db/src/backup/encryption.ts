// Encrypted backups are age files (age-encryption.org/v1). The server needs only the public key.
import { readFile, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { Decrypter, Encrypter, generateX25519Identity, identityToRecipient } from 'age-encryption';
import { reasonOf } from '../connect.ts';
import { BackupFileError } from './errors.ts';

export const ENCRYPTED_MARK = 'age-encryption.org/';

/** Writes a new private key to a file, as `age-keygen` would, and returns its public key. */
export async function createBackupKey(file: string): Promise<string> {
  const privateKey = await generateX25519Identity();
  const publicKey = await identityToRecipient(privateKey);
  try {
    await writeFile(file, `# public key: ${publicKey}\n${privateKey}\n`, {
      flag: 'wx',
      mode: 0o600,
      flush: true,
    });
  } catch (error) {
    throw new BackupFileError(`${file}: Cannot write it: ${reasonOf(error)}.`);
  }
  return publicKey;
}

export function isBackupPublicKey(text: string): boolean {
  try {
    new Encrypter().addRecipient(text);
    return true;
  } catch {
    return false;
  }
}

/** A step in a pipeline. */
export const encryptFor = (publicKey: string) =>
  async function* (plain: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const encrypter = new Encrypter();
    encrypter.addRecipient(publicKey);
    yield* await encrypter.encrypt(webStream(plain));
  };

/** Opens the bytes of the backup `file` with the private key in `keyFile`. */
export async function decrypt(bytes: AsyncIterable<Uint8Array>, file: string, keyFile: string) {
  const decrypter = new Decrypter();
  const text = await readFile(keyFile, 'utf8').catch((error: unknown) => {
    throw new BackupFileError(`${keyFile}: Cannot read it: ${reasonOf(error)}.`);
  });
  try {
    for (const key of text.match(/AGE-SECRET-KEY-[\w-]+/g) ?? ['']) decrypter.addIdentity(key);
  } catch {
    throw new BackupFileError(`${keyFile}: This is not a private key, or it is damaged.`);
  }
  return decrypter.decrypt(webStream(bytes)).catch(() => {
    throw new BackupFileError(
      `${file}: The key in ${keyFile} does not open this backup, or the backup is damaged.`,
    );
  });
}

const webStream = (bytes: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> =>
  Readable.toWeb(Readable.from(bytes));

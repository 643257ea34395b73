/** A backup or its key cannot be written or read. The message begins with the file's name. */
export class BackupFileError extends Error {
  override name = 'BackupFileError';
}

export const damaged = (file: string) =>
  new BackupFileError(`${file}: This is not a Clinic Blueprint backup, or it is damaged or cut short.`);

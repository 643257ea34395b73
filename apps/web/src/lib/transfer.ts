import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { useState } from 'react';
import { languageHeader } from './language.ts';
import { t } from './nl.ts';

export const TABLE_FILES = ['.xlsx', '.xlsm', '.xls', '.ods', '.csv', '.tsv', '.txt'];
export const MAX_MEGABYTES = FILE_LIMITS.bytes / 2 ** 20;

/** Sends a request under `/files`, and throws the server's own words when it refuses. */
async function send(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/files${path}`, { ...init, headers: languageHeader }).catch(() => {
    throw new Error(t('The server cannot be reached. Your choices are still here: try again in a moment.'));
  });
  if (response.ok) return response;
  const body: { errors?: { message: string }[] } | undefined = await response.json().catch(() => undefined);
  const message = response.status < 500 && body?.errors?.[0]?.message;
  throw new Error(
    message ||
      t('The server could not handle this (status {status}). Try again.', { status: response.status }),
  );
}

/** A copy in memory, so that what is imported is what was previewed, even if the file is saved meanwhile. */
export async function holdFile(file: File): Promise<File> {
  if (file.size > FILE_LIMITS.bytes) {
    throw new Error(
      t('The file {name} is larger than the limit of {megabytes} MB.', {
        name: file.name,
        megabytes: MAX_MEGABYTES,
      }),
    );
  }
  return new File([await file.arrayBuffer()], file.name);
}

export async function upload<Result>(path: string, file: File, choices: object = {}): Promise<Result> {
  const body = new FormData();
  body.set('choices', JSON.stringify(choices));
  body.set('file', file);
  return (await send(path, { method: 'POST', body })).json();
}

/** Fetches a file before the browser saves it, so that a refusal can be shown on the page. */
export async function download(path: string): Promise<void> {
  const response = await send(path);
  const link = document.createElement('a');
  link.download = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? '';
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The progress and the failure of work that moves a file. */
export function useTransfer() {
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Error>();

  async function run(work: () => Promise<unknown>): Promise<void> {
    setPending(true);
    setFailure(undefined);
    await work().catch(setFailure);
    setPending(false);
  }

  return { run, pending, failure, reset: () => setFailure(undefined) };
}

import type { Language } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { authorizePerson } from '../caller/permissions.ts';

/** The language that the caller has chosen, or null to follow their browser. */
export async function chosenLanguage({ db, actor }: Caller): Promise<Language | null> {
  const user = await db.user.findUniqueOrThrow({ where: { id: actor.userId }, select: { language: true } });
  return user.language;
}

export async function chooseLanguage({ db, actor }: Caller, language: Language | null): Promise<void> {
  authorizePerson(actor);
  await db.user.update({ where: { id: actor.userId }, data: { language } });
}

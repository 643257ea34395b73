import { type ExpandedClinic, fields, LIMITS, suggestion } from '@clinic-blueprint/solver/clinic';
import { inWords, LANGUAGES, type Language } from '@clinic-blueprint/solver/messages';
import { z } from 'zod';
import { say } from './messages.ts';
import { disciplineName } from './staff.ts';
import type { Patient } from './state.ts';

/** Whom the board sends a patient to. `discipline` is what the day's counts go by. */
export type Referral = Pick<Patient, 'discipline' | 'disciplines'>;

const AND = ' + ';
const NOBODY = say('noSpecialist');

export const sameText = (a: string | null, b: string) => a?.toLowerCase() === b.toLowerCase();

function referralsOf({ pathways, disciplines }: ExpandedClinic): (Referral & { name: string })[] {
  return pathways.map(({ id, name, ...pathway }) => ({
    name,
    discipline: id,
    disciplines: pathway.disciplines.flatMap((s) => disciplines[s]?.id ?? []),
  }));
}

/** The clinic's own pathway for these disciplines, if it has one. */
function combine(model: ExpandedClinic, ids: string[]): Referral {
  const { discipline, disciplines } = referralsOf(model).find(
    (known) => known.disciplines.length === ids.length && ids.every((id) => known.disciplines.includes(id)),
  ) ?? { discipline: ids.toSorted().join(AND) || NOBODY.message, disciplines: ids };
  return { discipline, disciplines };
}

/** Reads the name of a discipline or a pathway, disciplines joined by `+`, or "No specialist". */
export const referralSchema = (model: ExpandedClinic) =>
  fields.line(LIMITS.specialists * (LIMITS.nameLength + AND.length)).transform((text, context): Referral => {
    const known = referralsOf(model);
    const named = known.find(({ name }) => name === text) ?? known.find(({ name }) => sameText(name, text));
    if (named) return { discipline: named.discipline, disciplines: named.disciplines };
    if (LANGUAGES.some((language) => sameText(inWords(NOBODY, language), text))) return combine(model, []);

    const ids = new Set<string>();
    for (const part of text.split('+').map((each) => each.trim())) {
      const discipline = model.disciplines.find(({ name }) => sameText(name, part));
      if (!discipline) {
        const names = known.map(({ name }) => name);
        fields.addIssue(context, [], say('unknownDiscipline', { hint: suggestion(part, names) }));
        return z.NEVER;
      }
      ids.add(discipline.id);
    }
    if (ids.size > LIMITS.specialists)
      fields.addIssue(context, [], say('tooManySpecialists', { max: LIMITS.specialists }));
    return combine(model, [...ids]);
  });

/** The ids of the disciplines in the key of a count that is no pathway of the clinic. */
export const combinedIn = (key: string): string[] => (key === NOBODY.message ? [] : key.split(AND));

/** Today's name for the key of a count. */
export function pathwayName(model: ExpandedClinic, key: string, language: Language): string {
  const names = () => key.split(AND).map((id) => disciplineName(model, id));
  const fallback = key === NOBODY.message ? inWords(NOBODY, language) : names().join(AND);
  return model.pathways.find(({ id }) => id === key)?.name ?? fallback;
}

/** Today's name for whom a patient is to see. Of a patient who comes back, only those who are left. */
export function referralName(
  model: ExpandedClinic,
  { discipline, disciplines, returning }: Referral & { returning: boolean },
  language: Language,
): string {
  return pathwayName(model, returning ? disciplines.join(AND) : discipline, language);
}

/** What can be typed in one word, in the clinic's order. */
export function referralNames(model: ExpandedClinic, language: Language): string[] {
  const hasNobody = model.pathways.some(({ disciplines }) => disciplines.length === 0);
  return [...model.pathways.map(({ name }) => name), ...(hasNobody ? [] : [inWords(NOBODY, language)])];
}

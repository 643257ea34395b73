import {
  adoptBlueprint,
  type Blueprint,
  type Clinic,
  type InputIssue,
  isClassic,
  misfits,
  ruleBreaches,
  slotTime,
} from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { definitionOf } from '../clinics/clinics.ts';
import { explainIssue } from '../errors/explain.ts';
import { type BlueprintRow, inBothForms } from './blueprints.ts';
import { say } from './messages.ts';
import { storedPlaces } from './stored.ts';

type Version = Pick<BlueprintRow, 'places' | 'definition'>;

/** In a clinic of the paper's kind everything lies on the slots, and so moves when they do. */
const slotsHaveMoved = (then: Clinic, now: Clinic) =>
  isClassic(then) &&
  isClassic(now) &&
  (slotTime(then, 1) !== slotTime(now, 1) || then.slotMinutes !== now.slotMinutes);

/** A version's places under the names of another state of its clinic. They need not fit it. */
export function carriedOver(version: Version, now: Clinic): Blueprint {
  const [then, places] = [definitionOf(version), storedPlaces.read(version.places)];
  if (!slotsHaveMoved(then, now)) return adoptBlueprint(then, now, places);
  return adoptBlueprint({ ...then, start: now.start, slotMinutes: now.slotMinutes }, now, {
    regular: places.regular,
  });
}

/** The same, or null where they do not fit. */
export function blueprintFor(version: Version, now: Clinic): Required<Blueprint> | null {
  const blueprint = carriedOver(version, now);
  return misfits(now, blueprint).length === 0 ? inBothForms(now, blueprint) : null;
}

export function messageOf(issue: InputIssue): Message {
  const { path: _, ...message } = explainIssue(issue, 'en');
  return message;
}

export const misfitsOf = (version: Version, now: Clinic): Message[] =>
  misfits(now, carriedOver(version, now)).map((issue) =>
    issue.path.length > 1
      ? say('misfit', { name: String(issue.path[1]), fault: messageOf(issue) })
      : messageOf(issue),
  );

/** Why a version cannot be used in the clinic as it is now. Empty when it can. */
export function obstacles(version: Version, now: Clinic): Message[] {
  const then = definitionOf(version);
  if (slotsHaveMoved(then, now)) {
    return [
      say('otherSlots', {
        thenMinutes: then.slotMinutes,
        thenStart: then.start,
        minutes: now.slotMinutes,
        start: now.start,
      }),
    ];
  }
  const unfit = misfitsOf(version, now);
  return unfit.length > 0 ? unfit : ruleBreaches(now, carriedOver(version, now)).map(messageOf);
}

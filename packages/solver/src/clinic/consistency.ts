import { MINUTES_A_DAY } from './clock.ts';
import { sum } from './counts.ts';
import { expandClinic } from './expand.ts';
import type { Fault } from './form.ts';
import { isNamed, namedStaff, withCounts } from './head-counts.ts';
import { suggestion } from './input-error.ts';
import { LIMITS, PROBABILITY_TOLERANCE } from './limits.ts';
import { say } from './messages.ts';
import { ruleConflicts } from './rules.ts';
import { destinations } from './shares.ts';
import { countedStaffIssues, lengthIssues, namedStaffIssues, staffPaths } from './staff-issues.ts';
import type { ClinicFile } from './types.ts';

type Path = Fault['path'];

/** Faults that span several fields of a clinic whose fields are each valid. */
export function consistencyIssues(file: ClinicFile): Fault[] {
  const staffing = [
    ...(isNamed(file) ? namedStaffIssues(file) : countedStaffIssues(file)),
    ...lengthIssues(file),
  ];
  const { tumourTypes, demand = [], slots = 0, slotMinutes } = file;
  const probabilities = demand.map(({ probability }) => probability);
  const issues = [
    ...staffing,
    ...repeats(destinations(file), destinationPaths(file), 'name'),
    ...repeats(destinations(file), destinationPaths(file), 'id'),
    ...repeats(namedStaff(file), staffPaths(file), 'name'),
    ...repeats(namedStaff(file), staffPaths(file), 'id'),
    ...repeats(tumourTypes ?? [], pathsOf('tumourTypes', tumourTypes), 'name'),
    ...repeats(demand, pathsOf('demand', demand), 'patients'),
    ...pathwayIssues(file),
    ...(tumourTypes ? referralIssues(file) : shareIssues(file)),
    ...(file.demand ? sumIssue(['demand'], 'probabilitiesSum', probabilities) : []),
  ];
  if (!isNamed(file) && (slots + 1) * slotMinutes > MINUTES_A_DAY) {
    issues.push({ path: ['slots'], ...say('longerThanADay') });
  }
  return staffing.length === 0
    ? [...issues, ...ruleConflicts(withCounts(file)), ...variationIssues(file)]
    : issues;
}

function* variationIssues(file: ClinicFile): Iterable<Fault> {
  const [max, places] = [
    LIMITS.varyingNpPlaces,
    file.variation ? expandClinic(withCounts(file)).npPlaces.length : 0,
  ];
  if (places > max) yield { path: ['variation'], ...say('tooLargeToVary', { max, places }) };
}

const pathsOf = (list: string, entries: unknown[] = []): Path[] => entries.map((_, i) => [list, i]);

const destinationPaths = ({ disciplines, pathways }: ClinicFile) => [
  ...pathsOf('disciplines', disciplines),
  ...pathsOf('pathways', pathways),
];

function* repeats<Entry>(entries: Entry[], paths: Path[], key: keyof Entry & string): Iterable<Fault> {
  const seen = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    if (entry[key] === undefined) continue;
    const name = String(entry[key]);
    if (seen.has(name.toLowerCase())) yield { path: [...paths[i]!, key], ...say('listedTwice', { name }) };
    seen.add(name.toLowerCase());
  }
}

function* sumIssue(path: Path, fault: Parameters<typeof say>[0], values: number[]): Iterable<Fault> {
  const total = Number(sum(values).toFixed(6));
  if (total < 1 - PROBABILITY_TOLERANCE || total > 1 + PROBABILITY_TOLERANCE) {
    yield { path, ...say(fault, { total }) };
  }
}

function* pathwayIssues({ disciplines, pathways = [] }: ClinicFile): Iterable<Fault> {
  const known = disciplines.map(({ name }) => name);
  for (const [p, pathway] of pathways.entries()) {
    const path = ['pathways', p, 'disciplines'];
    for (const [i, name] of pathway.disciplines.entries()) {
      if (!known.includes(name)) {
        yield { path: [...path, i], ...say('unknownDiscipline', { hint: suggestion(name, known) }) };
      } else if (pathway.disciplines.indexOf(name) < i) {
        yield { path: [...path, i], ...say('listedTwice', { name }) };
      } else if (pathway.disciplines.length === 1) {
        yield { path, ...say('pathwayOfOne', { name, max: LIMITS.specialists }) };
      }
    }
  }
}

/** A discipline that is part of a pathway needs no share of its own. */
function* shareIssues(file: ClinicFile): Iterable<Fault> {
  const all = destinations(file);
  const inPathways = new Set(file.pathways?.flatMap(({ disciplines }) => disciplines));
  const lacking = destinationPaths(file).filter(
    (_, i) => all[i]!.share === undefined && !inPathways.has(all[i]!.name),
  );
  for (const path of lacking) yield { path: [...path, 'share'], ...say('shareMissing') };
  if (lacking.length > 0) return;
  const shares = all.map(({ share = 0 }) => share);
  yield* sumIssue(['disciplines'], file.pathways?.length ? 'allSharesSum' : 'sharesSum', shares);
}

function* referralIssues(file: ClinicFile): Iterable<Fault> {
  const { tumourTypes = [] } = file;
  const names = destinations(file).map(({ name }) => name);
  const paths = destinationPaths(file);
  for (const [i, { share }] of destinations(file).entries()) {
    if (share !== undefined) yield { path: [...paths[i]!, 'share'], ...say('shareFollows') };
  }
  const shares = tumourTypes.map(({ share }) => share);
  yield* sumIssue(['tumourTypes'], 'sharesSum', shares);
  for (const [a, { referrals }] of tumourTypes.entries()) {
    const path = ['tumourTypes', a, 'referrals'];
    const unknown = Object.keys(referrals).filter((name) => !names.includes(name));
    for (const name of unknown.slice(0, 5)) {
      yield { path: [...path, name], ...say('unknownDiscipline', { hint: suggestion(name, names) }) };
    }
    yield* sumIssue(path, 'referralsSum', Object.values(referrals));
  }
}

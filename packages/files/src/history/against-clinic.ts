import { type Clinic, expandClinic, meanPatients, sum } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { nameKey, quote } from '../text/names.ts';
import type { HistoryCounts } from './counts.ts';
import { newPathways } from './estimate.ts';
import { say } from './messages.ts';

const LEAST_DAYS = 10;
/** A demand that differs by more than this factor is more often a misread file than a changed clinic. */
const FAR = 1.5;

export interface Parts {
  /** False leaves the clinic's shares, pathways and tumour types alone. */
  mix?: boolean;
  /** False leaves its demand alone. */
  demand?: boolean;
}

/** Not capped at the NP places, since a history is not. */
function presentDemand(clinic: Clinic): number {
  if (!clinic.demand) return meanPatients(clinic);
  const total = sum(clinic.demand.map(({ probability }) => probability));
  return sum(clinic.demand.map(({ patients, probability }) => patients * probability)) / total;
}

function mixWarnings(counts: HistoryCounts, clinic: Clinic): Message[] {
  const types = new Set(counts.tumourTypes.map(({ name }) => nameKey(name)));
  const seen = [...counts.disciplines, ...(counts.pathways ?? [])].filter(({ patients }) => patients > 0);
  const changes = {
    removesTumourTypes: (clinic.tumourTypes ?? []).filter(({ name }) => !types.has(nameKey(name))),
    noPatientsFor: expandClinic(clinic).pathways.filter(
      ({ name, share }) => share > 0 && !seen.some((count) => count.name === name),
    ),
    addsPathways: newPathways(clinic, counts),
  };
  return Object.entries(changes).flatMap(([code, named]) => {
    const names = named.map(({ name }) => quote(name));
    return names.length === 0 ? [] : say(code as keyof typeof changes, { names, count: names.length });
  });
}

/** What a person should know before a history's counts go into a clinic. */
export function checkCounts(counts: HistoryCounts, clinic: Clinic | undefined, parts: Parts): Message[] {
  const { mix = true, demand = true } = parts;
  const warnings: Message[] = [];
  if (demand && counts.clinicDays < LEAST_DAYS) {
    warnings.push(say('fewDays', { days: counts.clinicDays, least: LEAST_DAYS }));
  }
  if (!clinic) return warnings;
  const [found, present] = [counts.patients / counts.clinicDays, presentDemand(clinic)];
  if (demand && (found > FAR * present || present > FAR * found))
    warnings.push(say('farDemand', { found, present }));
  return mix ? [...warnings, ...mixWarnings(counts, clinic)] : warnings;
}

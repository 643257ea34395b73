/** How often the drift check flags seeded histories of the HPB clinic: `npm run build && node bench/drift.ts`. */
import { readFileSync } from 'node:fs';
import { assessDrift, type Clinic, parseClinic, solve, toModel, varyClinic } from '@clinic-blueprint/solver';
import { sampleScenarios, scenarioAt, seededRandom } from '../packages/solver/src/scenarios/index.ts';

const HISTORIES = 20;

const file = new URL('../examples/clinics/hpb-current.json', import.meta.url);
const hpb = parseClinic(JSON.parse(readFileSync(file, 'utf8')));
const moveShare = (share: number): Clinic => ({
  ...hpb,
  disciplines: hpb.disciplines.map((each, s) => ({
    ...each,
    share: (each.share ?? 0) + ([-share, share][s] ?? 0),
  })),
});
const TRUTHS = {
  'Nothing has changed': hpb,
  '15% of all patients move from surgery to oncology': moveShare(0.15),
  'Three patients fewer a day': varyClinic(hpb, { patients: -3 }),
};

function history(truth: Clinic, days: number, seed: number) {
  const random = seededRandom(seed, days);
  return Array.from({ length: days }, () => {
    const counts = scenarioAt(sampleScenarios(toModel(truth), 1, random), 0);
    return Object.fromEntries(truth.disciplines.map(({ name }, s) => [name, counts[s] ?? 0]));
  });
}

const blueprint = await solve(hpb);
for (const [name, truth] of Object.entries(TRUTHS)) {
  for (const days of [8, 26]) {
    let material = 0;
    let flagged = 0;
    for (let seed = 1; seed <= HISTORIES; seed++) {
      const drift = await assessDrift(hpb, blueprint, history(truth, days, seed));
      if (drift.material) material++;
      if (drift.material && drift.beyondNoise) flagged++;
    }
    console.log(
      `${name}, ${days} days: of ${HISTORIES} histories, ${material} material and ${flagged} flagged`,
    );
  }
}

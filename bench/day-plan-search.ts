/** The processor time of `planDay` on days with pathways: `npm run build && node bench/day-plan-search.ts`. */
import { type Day, planDay } from '@clinic-blueprint/solver';
import { crowdedClinic, listOf, PATHWAY_PATIENTS } from './day-plan/pathways.ts';

const DAYS = 10;
const variation = { cv: 0.45, noShow: 0.07 };

console.log('| Clinic | First plan | Replan | Proven best |\n| --- | --: | --: | --: |');
for (const [label, { clinic, agenda }] of Object.entries({
  '`prostate`': crowdedClinic('prostate'),
  '`lung`': crowdedClinic('lung'),
  '`prostate` with variation': crowdedClinic('prostate', { variation }),
  '`lung` with variation': crowdedClinic('lung', { variation }),
})) {
  async function timed(day: Day) {
    const before = process.threadCpuUsage();
    const plan = await planDay(clinic, { agenda }, day);
    const { user, system } = process.threadCpuUsage(before);
    return { plan, milliseconds: Math.round((user + system) / 1000) };
  }
  const days = [];
  // Day 0 warms up.
  for (let seed = 0; seed <= DAYS; seed++) {
    const patients = listOf(clinic, PATHWAY_PATIENTS, seed);
    const first = await timed({ patients });
    const oneUrgent = patients.map((patient, i) => ({ ...patient, urgent: i === PATHWAY_PATIENTS - 1 }));
    const again = await timed({ patients: oneUrgent, previous: first.plan.visits, published: true });
    if (seed > 0) days.push({ first, again });
  }
  const spread = (runs: { milliseconds: number }[]) => {
    const sorted = runs.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
    return `${sorted[Math.floor(sorted.length / 2)]} / ${sorted.at(-1)}`;
  };
  const [firsts, replans] = [days.map(({ first }) => first), days.map(({ again }) => again)];
  const proven = [...firsts, ...replans].filter(({ plan }) => plan.optimal).length;
  console.log(`| ${label} | ${spread(firsts)} | ${spread(replans)} | ${proven} of ${2 * DAYS} |`);
}

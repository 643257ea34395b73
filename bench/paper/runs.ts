import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import {
  type Clinic,
  type SampleStatistics,
  type SolveResult,
  type SolveSettings,
  solve,
} from '@clinic-blueprint/solver';

export type Run = Pick<SolveResult, 'regular' | 'expected' | 'lowerBound' | 'bound' | 'gap' | 'statistics'>;

interface Entry extends Run {
  /** Of the clinic and the settings. */
  digest: string;
  clinic: string;
  weights: Clinic['weights'];
  settings: SolveSettings;
  cpuSeconds: number;
}

/** Solves each clinic once, and saves every result as it comes in, one to a line. */
export class Runs {
  readonly #path: string;
  readonly #earlier = new Map<string, Entry>();
  readonly #done = new Map<string, Entry>();

  /** With `resume`, the slow `saa` runs already in the file are not done again. */
  constructor(path: string, resume: boolean) {
    this.#path = path;
    const saved: Entry[] = resume && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
    for (const entry of saved) if (entry.settings.method === 'saa') this.#earlier.set(entry.digest, entry);
  }

  async solve(name: string, clinic: Clinic, settings: SolveSettings): Promise<Run> {
    const digest = createHash('sha256')
      .update(JSON.stringify([clinic, settings]))
      .digest('hex')
      .slice(0, 12);
    let entry = this.#done.get(digest) ?? this.#earlier.get(digest);
    if (!entry) {
      const before = process.cpuUsage();
      const { regular, expected, lowerBound, bound, gap, statistics } = await solve(clinic, settings);
      const { user, system } = process.cpuUsage(before);
      const cpuSeconds = Math.round((user + system) / 1e5) / 10;
      const run = { regular, expected, lowerBound, bound, gap, statistics };
      entry = { digest, clinic: name, weights: clinic.weights, settings, cpuSeconds, ...run };
      console.error(`${name}, ${settings.method}: cost ${expected.cost.toFixed(3)}, ${cpuSeconds} s of CPU`);
    }
    this.#done.set(digest, entry);
    this.#save();
    return entry;
  }

  #save(): void {
    const entries = [...new Map([...this.#earlier, ...this.#done]).values()];
    writeFileSync(
      `${this.#path}.part`,
      `[\n${entries.map((entry) => JSON.stringify(entry)).join(',\n')}\n]\n`,
    );
    renameSync(`${this.#path}.part`, this.#path);
  }
}

export function statisticsOf({ statistics }: Run): SampleStatistics {
  if (!statistics) throw new Error('A run of saa ended without statistics.');
  return statistics;
}

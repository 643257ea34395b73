import { sayField } from '../clinic/field-messages.ts';
import { type ExpandedClinic, type ExpandedPathway, type InputIssue, suggestion } from '../clinic/index.ts';
import type { Message } from '../messages/index.ts';
import { say } from './messages.ts';
import { byIdOrName, NP, type Person, Staff } from './staff.ts';
import { slotFrom } from './times.ts';

export type Path = InputIssue['path'];

const names = (items: { name: string }[]) => items.map(({ name }) => name);

/** Finds what a day names in its clinic, and collects an issue for all that it cannot find. */
export class Lookup {
  readonly issues: InputIssue[] = [];
  readonly clinic: ExpandedClinic;
  readonly staff: Staff;
  readonly #pathways: Map<string, ExpandedPathway>;
  readonly #seen = new Set<string>();

  constructor(clinic: ExpandedClinic) {
    this.clinic = clinic;
    this.staff = new Staff(clinic);
    this.#pathways = byIdOrName(clinic.pathways);
  }

  refuse(path: Path, message: Message): undefined {
    this.issues.push({ path, ...message });
  }

  /** Whether the same key was given before. */
  repeats(...key: unknown[]): boolean {
    return this.#seen.size === this.#seen.add(JSON.stringify(key)).size;
  }

  pathway(path: Path, text: string): ExpandedPathway | undefined {
    return this.#pathways.get(text) ?? this.#unknown(path, text, this.clinic.pathways);
  }

  team(path: Path, text: string): number | undefined {
    const { pathways, disciplines } = this.clinic;
    const team = pathways.indexOf(this.#pathways.get(text)!);
    return disciplines[team] ? team : this.#unknown(path, text, disciplines);
  }

  person(path: Path, text: string): Person | undefined {
    const { staff } = this;
    return (
      staff.find(text) ??
      this.refuse(path, say('unknownStaff', { hint: suggestion(text, names(staff.everyone)) }))
    );
  }

  numbered(path: Path, team: number | undefined, number: number): Person | undefined {
    if (team === undefined) return undefined;
    const people = this.staff.of(team);
    const params = { max: people.length, discipline: this.clinic.disciplines[team]?.name ?? null };
    return people[number - 1] ?? this.refuse(path, say(team === NP ? 'noSuchNp' : 'noSuchClinician', params));
  }

  checkNpSlot(path: Path, slot: number): void {
    const { closes, npPlaces } = this.clinic;
    const max = Math.max(slotFrom(this.clinic, closes) - 2, slotFrom(this.clinic, npPlaces.at(-1)!.start));
    if (slot > max) this.refuse(path, sayField('atMost', { max }));
  }

  #unknown(path: Path, text: string, known: { name: string }[]): undefined {
    return this.refuse(path, say('unknownDiscipline', { hint: suggestion(text, names(known)) }));
  }
}

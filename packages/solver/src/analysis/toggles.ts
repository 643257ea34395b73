import { fitted } from '../adjust/fit.ts';
import { plannedMeasures } from '../adjust/planned-measures.ts';
import { switchKind } from '../adjust/rearrange.ts';
import {
  type BlueprintInput,
  type Clinic,
  type Column,
  clockTime,
  type ExpandedClinic,
  type Measures,
} from '../clinic/index.ts';
import { freshDays, realisticFigures } from '../real-day/figures.ts';
import { numbered } from '../real-day/player.ts';

/** One place switched between regular and held. */
export interface Toggle {
  discipline: string;
  /** The clinician slot, from 2: slot 1 is always booked in full. */
  slot: number;
  to: 'held' | 'regular';
  /** What it would add to the expected measures. Negative is a saving. */
  change: Measures;
}

/** The same of one clinician's place. Regular places fill a held one's time, or make way for it. */
export interface PlaceToggle extends Pick<Toggle, 'to' | 'change'> {
  clinician: string;
  start: string;
}

export interface ToggleCosts {
  /** For each discipline, slot and direction, the first of `places`. */
  toggles: Toggle[];
  /** Every place that can be switched. */
  places: PlaceToggle[];
  /** True when the changes were estimated, all on one sample of scenarios. */
  sampled: boolean;
  /** True when they are changes to the realistic measures, as for all but the largest clinics with `variation`. */
  realDays: boolean;
}

/** In lists times NP places squared, for all toggles together: about a second. */
const REAL_DAY_WORK = 2.5e6;
const SAMPLES = 2;
/** In toggles times NP places squared. Beyond it, even a few real days for each toggle take too long. */
const LARGEST_REAL_DAY = 2e5;

function realDayMeasures(clinic: ExpandedClinic, evaluations: number) {
  const samples = freshDays(clinic, SAMPLES, REAL_DAY_WORK / (SAMPLES * evaluations));
  return {
    sampled: true,
    of: (columns: Column[]): Measures => realisticFigures(clinic, numbered(columns), samples),
  };
}

/**
 * What each single toggle would do to a blueprint's measures.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function toggleCosts(clinic: Clinic, blueprint: BlueprintInput): ToggleCosts {
  const { expanded, columns: given } = fitted(clinic, blueprint);
  const columns = numbered(given);
  const switches = columns.flatMap((column, c) =>
    column.places.flatMap((place) => {
      const switched = switchKind(expanded, column, place);
      if (!switched) return [];
      const discipline = expanded.disciplines[column.discipline]!.name;
      const slot = (place.start - expanded.opens) / expanded.slotMinutes + 1;
      const to = place.kind === 'held' ? ('regular' as const) : ('held' as const);
      return { c, switched, start: place.start, discipline, slot, to, key: `${discipline} ${slot} ${to}` };
    }),
  );
  const realDays =
    expanded.variation !== null && switches.length * expanded.npPlaces.length ** 2 <= LARGEST_REAL_DAY;
  const measures = realDays
    ? realDayMeasures(expanded, switches.length + 1)
    : plannedMeasures(expanded, new Set(switches.map(({ key }) => key)).size + 1);
  const before = measures.of(columns);
  const costed = switches.map((own) => ({
    ...own,
    change: difference(measures.of(columns.with(own.c, own.switched)), before),
  }));
  const order = expanded.disciplines.map(({ name }) => name);
  return {
    toggles: [...new Map(costed.toReversed().map((own) => [own.key, own])).values()]
      .map(({ discipline, slot, to, change }) => ({ discipline, slot, to, change }))
      .sort(
        (a, b) =>
          order.indexOf(a.discipline) - order.indexOf(b.discipline) ||
          a.slot - b.slot ||
          a.to.localeCompare(b.to),
      ),
    places: costed.map(({ switched, start, to, change }) => ({
      clinician: switched.clinician.name,
      start: clockTime(start),
      to,
      change,
    })),
    sampled: measures.sampled,
    realDays,
  };
}

const difference = (a: Measures, b: Measures): Measures => ({
  cost: a.cost - b.cost,
  overtime: a.overtime - b.overtime,
  waiting: a.waiting - b.waiting,
  idle: a.idle - b.idle,
});

import { sum } from '../../src/clinic/index.ts';
import { product } from './tiny-clinics.ts';

const ROUNDING = 1e-9;

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

/**
 * The least cost of a day in minutes, by trying every NP place and every itinerary for every patient.
 * `ties` is filled with each patient's wait, for every plan of that cost.
 */
export function cheapestDay(clinic, columns, patients, ties) {
  const { weights, disciplines, npPlaces, npMinutes, closes } = clinic;
  const places = columns.flatMap(({ discipline, clinician, places: own }) => [
    ...own.filter(({ kind }) => kind === 'held').map(({ start }) => ({ discipline, start, late: false })),
    ...Array.from({ length: clinician.staysLate ? 14 : 0 }, (_, round) => ({
      discipline,
      start: closes + round * disciplines[discipline].walkInMinutes,
      late: true,
    })),
  ]);
  const taken = new Set();
  const waits = patients.map(() => 0);
  let least = Infinity;

  // Costs count from a day on which every consultation is in a held place, so that they only rise.
  function seat(patient, cost) {
    if (patient === patients.length) {
      if (cost < least - ROUNDING) ties?.splice(0);
      ties?.push([...waits]);
      least = Math.min(least, cost);
    }
    const pathway = clinic.pathways[patients[patient]];
    if (!pathway) return;
    for (const npPlace of clinic.npTimes === 'before-board' ? [npPlaces[patient]] : npPlaces) {
      if (taken.has(npPlace)) continue;
      taken.add(npPlace);
      for (const order of pathway.order === 'listed' ? [pathway.disciplines] : orders(pathway.disciplines)) {
        consult(patient, order, npPlace.start + npMinutes, cost);
      }
      taken.delete(npPlace);
    }
  }

  function consult(patient, [s, ...rest], free, cost) {
    if (cost >= least + (ties ? ROUNDING : 0)) return;
    if (s === undefined) return seat(patient + 1, cost);
    const length = disciplines[s].walkInMinutes;
    const open = places.filter((place) => place.discipline === s && place.start >= free && !taken.has(place));
    // Nobody gains by passing over more overtime places than there are other patients to take them.
    const overtime = open.filter(({ late }) => late).slice(0, patients.length - patient);
    for (const place of [...open.filter(({ late }) => !late), ...overtime]) {
      const late = place.late ? (weights.overtime + weights.idle) * length : 0;
      taken.add(place);
      waits[patient] += place.start - free;
      consult(patient, rest, place.start + length, cost + late + weights.waiting * (place.start - free));
      waits[patient] -= place.start - free;
      taken.delete(place);
    }
    if (disciplines[s].clinicians.some(({ staysLate }) => staysLate)) return;
    consult(patient, rest, free, cost + weights.waiting * clinic.returnMinutes + weights.idle * length);
  }

  seat(0, 0);
  const hours = sum(
    columns.flatMap(({ clinician }) => clinician.hours.map(({ from, until }) => until - from)),
  );
  const regular = sum(
    columns.flatMap((own) =>
      own.places.map(({ start, end, kind }) => (kind === 'regular' ? end - start : 0)),
    ),
  );
  const walkIns = sum(
    patients.flatMap((p) => clinic.pathways[p].disciplines.map((s) => disciplines[s].walkInMinutes)),
  );
  return least + weights.idle * (hours - regular - walkIns);
}

/** Every list of patients in order, with its probability. */
export function everyList({ demand, pathways }) {
  const possible = [...pathways.keys()].filter((p) => pathways[p].share > 0);
  return demand.flatMap(({ patients, probability }) =>
    product(new Array(patients).fill(possible)).map((list) => ({
      list,
      probability: list.reduce((chance, p) => chance * pathways[p].share, probability),
    })),
  );
}

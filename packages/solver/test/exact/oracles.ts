import { sum } from '../../src/clinic/index.ts';

/** The model's definition, followed to the letter: each discipline's measures when `sent[s][t]` is the plan. */
export function playOut(model, held, sent) {
  return model.disciplines.map(({ overtimeClinicians }, s) => {
    let queue = 0;
    let waiting = 0;
    for (let t = 0; t < model.slots; t++) {
      queue = Math.max(0, queue + sent[s][t] - held[s][t]);
      waiting += queue;
    }
    for (let left = queue - overtimeClinicians; left > 0; left -= overtimeClinicians) waiting += left;
    return { overtime: queue, waiting, idle: sum(held[s]) - sum(sent[s]) + queue };
  });
}

export function totalsOf({ weights }, disciplines) {
  const [overtime, waiting, idle] = ['overtime', 'waiting', 'idle'].map((key) =>
    sum(disciplines.map((own) => own[key])),
  );
  return {
    overtime,
    waiting,
    idle,
    cost: weights.overtime * overtime + weights.waiting * waiting + weights.idle * idle,
  };
}

/** The totals of every way to give the patients their NP places. */
export function everyOrder(model, held, patients) {
  const places = model.nursePractitioners.flatMap((count, t) => new Array(count).fill(t));
  const sent = held.map((row) => row.map(() => 0));
  const left = [...patients];
  const all = [];
  (function fill(place) {
    if (sum(left) > places.length - place) return;
    if (place === places.length) return all.push(totalsOf(model, playOut(model, held, sent)));
    fill(place + 1);
    for (const s of left.keys()) {
      if (left[s] === 0) continue;
      left[s]--;
      sent[s][places[place]]++;
      fill(place + 1);
      sent[s][places[place]]--;
      left[s]++;
    }
  })(0);
  return all;
}

/** The paper's second stage (equations 4 to 15) as a linear program, with queues that run on into overtime. */
export function paperCost(highs, { slots, nursePractitioners, disciplines, weights }, held, patients) {
  const over = (count, term) => Array.from({ length: count }, (_, i) => term(i));
  const objective = [];
  const rows = nursePractitioners.map(
    (count, t) => `${over(held.length, (s) => `x${s}_${t}`).join(' + ')} <= ${count}`,
  );
  for (const [s, { overtimeClinicians }] of disciplines.entries()) {
    rows.push(`${over(slots, (t) => `x${s}_${t}`).join(' + ')} = ${patients[s]}`);
    for (let t = 0; t < slots + patients[s]; t++) {
      const growth = `q${s}_${t}${t > 0 ? ` - q${s}_${t - 1}` : ''}`;
      rows.push(
        t < slots ? `${growth} - x${s}_${t} >= ${-held[s][t]}` : `${growth} >= ${-overtimeClinicians}`,
      );
      objective.push(`${weights.waiting} q${s}_${t}`);
    }
    rows.push(`o${s} - q${s}_${slots - 1} >= 0`, `i${s} - o${s} >= ${sum(held[s]) - patients[s]}`);
    objective.push(`${weights.overtime} o${s}`, `${weights.idle} i${s}`);
  }
  const program = `Minimize\n${objective.join('\n+ ')}\nSubject To\n${rows.join('\n')}\nEnd`;
  const { Status, ObjectiveValue } = highs.solve(program, { output_flag: false });
  if (Status !== 'Optimal') throw new Error(`The paper's program ended as ${Status}`);
  return ObjectiveValue;
}

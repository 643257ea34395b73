/** Just enough SVG for the plots of the paper's experiments: panels side by side under one legend. */

const WIDTH = 900;
const HEIGHT = 360;
const TOP = 64;
const BOTTOM = HEIGHT - 60;
const AXIS_ROOM = 60;
/** Okabe and Ito's colours, which stay apart under colour blindness. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7'];

/** A value, with the ends of its interval if it has one. */
export interface Point {
  mean: number;
  low?: number;
  high?: number;
}

export interface Panel {
  title: string;
  kind: 'bars' | 'lines';
  xLabel: string;
  yLabel: string;
  categories: string[];
  /** Per entry of the legend, a point per category. */
  series: Point[][];
}

type Attributes = Record<string, string | number>;

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

const text = (x: number, y: number, content: string, more: Attributes = {}) =>
  tag('text', { x, y, 'text-anchor': 'middle', fill: '#222', ...more }, content);

const line = (x1: number, y1: number, x2: number, y2: number, stroke: string) =>
  tag('line', { x1, y1, x2, y2, stroke });

/** Round values that cover a range in at most about seven steps. */
function ticks(least: number, most: number): number[] {
  const rough = (most - least) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const length = Math.ceil(most / step) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(6)));
}

function drawPanel(panel: Panel, left: number, right: number): string[] {
  const { kind, categories, series } = panel;
  const values = series.flat().flatMap(({ mean, low = mean, high = mean }) => [low, high]);
  const levels = ticks(kind === 'bars' ? 0 : Math.min(...values), Math.max(...values));
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  const y = (value: number) => BOTTOM - ((value - least) / (most - least)) * (BOTTOM - TOP);
  const band = (right - left) / categories.length;
  const step = (band * (kind === 'bars' ? 0.8 : 0.15)) / series.length;
  const x = (category: number, s = (series.length - 1) / 2) =>
    left + (category + 0.5) * band + (s - (series.length - 1) / 2) * step;

  const marks = series.flatMap((points, s) => {
    const colour = COLOURS[s] ?? 'grey';
    return points.flatMap(({ mean, low = mean, high = mean }, i) => {
      const [at, top, before] = [x(i, s), y(mean), points[i - 1]];
      if (kind === 'bars') {
        return tag('rect', { x: at - step / 2, y: top, width: step - 1, height: BOTTOM - top, fill: colour });
      }
      return [
        ...(before ? [line(x(i - 1, s), y(before.mean), at, top, colour)] : []),
        line(at, y(low), at, y(high), colour),
        tag('circle', { cx: at, cy: top, r: 3.5, fill: colour }),
      ];
    });
  });
  const middle = (left + right) / 2;
  return [
    text(middle, TOP - 14, panel.title, { 'font-weight': 'bold' }),
    ...levels.flatMap((level) => [
      line(left, y(level), right, y(level), '#ddd'),
      text(left - 6, y(level) + 4, String(level), { 'text-anchor': 'end' }),
    ]),
    ...marks,
    ...categories.map((category, i) => text(x(i), BOTTOM + 18, category)),
    text(middle, BOTTOM + 42, panel.xLabel),
    text(-(TOP + BOTTOM) / 2, left - 40, panel.yLabel, { transform: 'rotate(-90)' }),
  ];
}

export function plot(title: string, legend: string[], panels: Panel[]): string {
  const width = (WIDTH - 16) / panels.length;
  const entryWidth = (WIDTH - AXIS_ROOM) / legend.length;
  const parts = [
    tag('title', {}, title),
    tag('rect', { width: WIDTH, height: HEIGHT, fill: 'white' }),
    ...legend.flatMap((name, s) => [
      tag('rect', {
        x: AXIS_ROOM + s * entryWidth,
        y: 12,
        width: 12,
        height: 12,
        fill: COLOURS[s] ?? 'grey',
      }),
      text(AXIS_ROOM + s * entryWidth + 18, 22, name, { 'text-anchor': 'start' }),
    ]),
    ...panels.flatMap((panel, i) => drawPanel(panel, i * width + AXIS_ROOM, (i + 1) * width)),
  ];
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img' };
  return `${tag('svg', { ...frame, 'font-family': 'sans-serif', 'font-size': 12 }, `\n${parts.join('\n')}\n`)}\n`;
}

import { KERNEL } from '../generated/kernel.ts';

/** What `kernel/index.ts` exports. An array is given by its address. */
type Exports = Record<FloatArray | IntegerArray | 'days' | 'DAYS' | 'ROW', { value: number }> & {
  memory: { buffer: ArrayBuffer };
  start(times: number, disciplines: number, offers: number): void;
  walkCosts(days: number, steps: number): number;
  walkMeasures(days: number, closing: number): number;
  takeWork(): number;
};

const FLOATS = [
  'waitingCosts',
  'npPlaces',
  'offerCosts',
  'capacities',
  'taken',
  'probabilities',
  'stepCosts',
  'savings',
  'means',
] as const;
const INTEGERS = [
  'offerDisciplines',
  'offerNodes',
  'ranks',
  'ranked',
  'rankedStarts',
  'readySteps',
  'stepNodes',
  'readySums',
] as const;
type FloatArray = (typeof FLOATS)[number];
type IntegerArray = (typeof INTEGERS)[number];

/** The compiler's types for Node leave WebAssembly out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

function instantiate() {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(KERNEL, 'base64')));
  const views = <Name extends FloatArray | IntegerArray | 'days', View>(
    names: readonly Name[],
    View: new (buffer: ArrayBuffer, address: number) => View,
  ) =>
    Object.fromEntries(
      names.map((name) => [name, new View(exports.memory.buffer, exports[name].value)]),
    ) as Record<Name, View>;
  return {
    ...exports,
    ...views(FLOATS, Float64Array),
    ...views(INTEGERS, Int32Array),
    ...views(['days'], Int16Array),
    daysAtOnce: exports.DAYS.value,
    savingsRow: exports.ROW.value,
  };
}

type Kernel = ReturnType<typeof instantiate>;

let shared: Kernel | undefined;

/** The flow's inner loops, in WebAssembly, and views on their memory, which never grows. A thread has one. */
export function flowKernel(): Kernel {
  shared ??= instantiate();
  return shared;
}

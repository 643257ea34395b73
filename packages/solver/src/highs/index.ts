import type { Highs } from 'highs';

export type { Highs, Model as HighsModel, ModelData } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS, compiled on first use and shared within the thread. Dispose of every model that you create. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then((module) => {
    // The package's types describe its CommonJS build, where the loader sits one level deeper.
    const load = module.default as unknown as typeof module.default.default;
    return load({ print: () => {} });
  });
  return loading;
}

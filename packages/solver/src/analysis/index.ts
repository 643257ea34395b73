export { assessDrift, DRIFT_THRESHOLDS, type Drift, type DriftOptions } from './drift.ts';
export { clinicFromHistory, type DayCounts } from './history.ts';
export { type Locks, lockPlaces } from './locks.ts';
export { punctualWait } from './punctual-wait.ts';
export { assessRisk, type DisciplineRisk, type Risk } from './risk.ts';
export {
  parseSimulationSettings,
  type Simulation,
  type SimulationOptions,
  type SimulationSettings,
  simulate,
} from './simulate.ts';
export { type PlaceToggle, type Toggle, type ToggleCosts, toggleCosts } from './toggles.ts';
export { type ClinicChange, meanPostponed, varyClinic } from './vary.ts';

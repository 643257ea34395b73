/** Prints paragraphs to standard output, a blank line apart. Absent ones are left out. */
export function print(...paragraphs: (string | false | undefined)[]): void {
  process.stdout.write(`${paragraphs.filter(Boolean).join('\n\n')}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function warn(message: string): void {
  console.error(`warning: ${printable(message)}`);
}

/** Text from a file, with the control characters that would steer a terminal made visible. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** A duration in slots as minutes, to one decimal and without the unit. */
export function minutes({ slotMinutes }: { slotMinutes: number }, slots: number): string {
  return decimal(slots * slotMinutes, 1);
}

export function percent(share: number, digits = 1): string {
  return `${decimal(100 * share, digits)}%`;
}

/** As `toFixed`, but never "-0.0". */
export function decimal(value: number, digits: number): string {
  return Number(value.toFixed(digits)).toFixed(digits);
}

/** A whole number with thousands separators. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

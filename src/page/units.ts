/** Lengths are integers in basic units. */
export enum Unit {
  Inch = 240,
  Column = 24,
  Line = 40,
}

export const largestNumber = 0x7fffffff;

/** Rounds to a multiple of `step`; a half goes towards zero. */
function round(length: number, step: number): number {
  const steps = ((Math.abs(length) + step / 2 - 1) / step) | 0;
  return length < 0 ? 0 - steps * step : steps * step;
}

export function wholeColumns(length: number): number {
  return round(length, Unit.Column);
}

export function wholeLines(length: number): number {
  return round(length, Unit.Line);
}

/** Divides a width into whole columns, dropping what is left over. */
export function share(width: number, parts: number): number {
  return ((width / Unit.Column / parts) | 0) * Unit.Column;
}

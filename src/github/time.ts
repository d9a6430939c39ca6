/** Compares two times in ISO 8601, of any precision. False if either is absent. */
export const isAfter = (time: string | null | undefined, other: string | undefined): boolean =>
  Date.parse(time ?? '') > Date.parse(other ?? '');

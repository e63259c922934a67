const ISO_DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?$/;

/** A cell that is written as an ISO 8601 date and time. With no zone it is read as UTC; `seconds` is NaN for a date that never was. */
export function isoDate(cell: string): { seconds: number; hasZone: boolean } | undefined {
  const [, day, time, zone] = ISO_DATE.exec(cell) ?? [];
  if (!day) return undefined;
  return { seconds: Date.parse(`${day}T${time}${zone ?? 'Z'}`) / 1000, hasZone: zone !== undefined };
}

/** The formatter reads a date through its UTC fields; this puts the local time there. */
export function localNow(): Date {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
}

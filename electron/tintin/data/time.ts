// C's strftime, as TinTin++ calls it. The library lacks some of its codes, and spells others for another locale.
import strftime from 'strftime';

const DAY_MS = 86_400_000;
const SPELLED_OUT: Record<string, string> = { c: '%a %b %e %T %Y', x: '%D', X: '%T' };

const dayNumber = (date: Date) => Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY_MS;
const dayOfYear = (date: Date) => dayNumber(date) - dayNumber(new Date(date.getFullYear(), 0, 1)) + 1;

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date) =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - (date.getDay() || 7));

const WORKED_OUT: Record<string, (date: Date) => string> = {
  G: (date) => String(thursdayOf(date).getFullYear()),
  j: (date) => String(dayOfYear(date)).padStart(3, '0'),
  V: (date) => String(Math.ceil(dayOfYear(thursdayOf(date)) / 7)).padStart(2, '0'),
  Z: (date) => date.toLocaleTimeString('en-US', { timeZoneName: 'short' }).split(/\s/).at(-1)!,
};

export function formatTime(format: string, date: Date): string {
  const known = format.replace(
    /%(.)/g,
    (code, letter: string) => SPELLED_OUT[letter] ?? WORKED_OUT[letter]?.(date) ?? code,
  );
  return strftime(known, date);
}

// A string such as "kill $1%;loot" in a script says which parts of its value are the script's own.
import { escapeLiteral } from '../pcre';
import { stringsOf } from './action-code';
import type { Range } from './server-text';

/** The literal parts of a string, between which values go. */
export type Template = string[];

const STRING = /"((?:\\.|[^"\\])*)"|`((?:\\.|[^`\\])*)`|\bqq\{((?:[^{}]|\{[^{}]*\})*)\}|'(?:\\.|[^'\\\n])*'/gs;
const ESCAPE_OR_VALUE = /\\(.)|\$(?:\d+|\{\w+\}|(?:::)?\w+(?:::\w+)*(?:(?:->)?(?:\[[^\]]*\]|\{[^}]*\}))*)/gs;
const HOLE = '\0';
/** More values than this make the fitting slow. */
const MOST_HOLES = 4;

const partsOf = (body: string) => body.replace(ESCAPE_OR_VALUE, (_, escaped?: string) => escaped ?? HOLE).split(HOLE);

/** All that the script's strings can put into a text word for word, whichever way they are quoted or formatted. */
export function literalsIn(code: string): string[] {
  const parts = stringsOf(code).flatMap((body) => [body, ...partsOf(body)]);
  return [...new Set(parts.flatMap((part) => [part, ...part.replaceAll('%%', '%').split(/%[-\d.]*[sdf]/)]))];
}

export function templatesIn(code: string): Template[] {
  return [...code.matchAll(STRING)]
    .map(([, ...bodies]) => partsOf(bodies.join('')))
    .filter((parts) => parts.length > 1 && parts.length <= MOST_HOLES + 1 && parts.join('').trim() !== '');
}

/** Where the values are in the text. Of several templates that fit, the one that claims least as its own counts. */
export function holesIn(text: string, templates: Template[]): Range[] | undefined {
  const fitting = templates.filter((parts) => text.startsWith(parts[0]!) && text.endsWith(parts.at(-1)!));
  for (const parts of fitting.sort((a, b) => a.join('').length - b.join('').length)) {
    const [lazy, greedy] = ['(.*?)', '(.*)'].map((hole) =>
      new RegExp(`^${parts.map(escapeLiteral).join(hole)}$`, 'sd').exec(text)?.indices?.slice(1),
    );
    // Where the split is in doubt, the server could be posing as a literal part.
    if (lazy) return String(lazy) === String(greedy) ? (lazy as Range[]) : undefined;
  }
  return undefined;
}

// A script that strips quotes, digits or tags from the server's text can join harmless marks into syntax that the
// server never sent in one piece. Such text is recognised by what is left of it.

/** So many characters in the same order are no accident. */
const WINDOW = 8;

/** Whether taking characters out of `line` can give `text`. */
export function isLeftOf(text: string, line: string): boolean {
  let at = 0;
  for (const character of text) {
    at = line.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** Whether `text` stands in `line` once every character that is foreign to it has been taken out. */
export function isSiftedFrom(text: string, line: string): boolean {
  return (
    isLeftOf(text, line) &&
    [...line]
      .filter((character) => text.includes(character))
      .join('')
      .includes(text)
  );
}

/** The stretches of `text` that hold the mark from `start` to `end`. */
export function stretchesOver(text: string, start: number, end: number): string[] {
  const stretches: string[] = [];
  for (let from = Math.max(0, end - WINDOW); from <= start && from + WINDOW <= text.length; from++) {
    stretches.push(text.slice(from, from + WINDOW));
  }
  return stretches;
}

/** The literal parts of a script's strings that stand in `text` over the mark from `start` to `end`. */
export function literalsOver(text: string, start: number, end: number, literals: string[]): string[] {
  return literals.filter((literal) => {
    const at = text.indexOf(literal, end - literal.length);
    return at !== -1 && at <= start;
  });
}

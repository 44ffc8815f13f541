// JSON files that people may edit by hand: every fault is given with its line.
import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { FileError, lineAt } from './file-error';

/** A world nests six deep. Far deeper data would overflow the stack when it is saved or sent to the window. */
export const MAX_JSON_DEPTH = 64;

/** Throws a `FileError` that names `path` and the line. */
export function parseJson(text: string, path: string): unknown {
  if (!text.trim()) throw new FileError(path, 1, 'The file is empty.');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throwFirstFault(text, path);
  }
  if (nestsDeeperThan(value, MAX_JSON_DEPTH)) throwFirstFault(text, path);
  return value;
}

function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeperThan(inner, levels - 1));
}

function throwFirstFault(text: string, path: string): never {
  let depth = 0;
  const enter = (offset: number) => {
    depth++;
    if (depth > MAX_JSON_DEPTH)
      throw new FileError(path, lineAt(text, offset), `Values nest more than ${MAX_JSON_DEPTH} deep.`);
  };
  const leave = () => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, offset, length) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const ending = isAtEnd(text, offset, length) ? ' The file seems to be cut short.' : '';
        throw new FileError(path, lineAt(text, offset), `This is not valid JSON: ${cause}.${ending}`);
      },
    },
    { disallowComments: true },
  );
  throw new FileError(path, 1, 'This is not valid JSON.');
}

/** At the very end, or in a last word or string that nothing closes. */
const isAtEnd = (text: string, offset: number, length: number) =>
  offset + (/[}\]]/.test(text.charAt(offset)) ? 0 : length) >= text.trimEnd().length;

/** Gives the line of a value, or that of its nearest parent if the text leaves it out. */
export function jsonLineFinder(text: string): (place: (string | number)[]) => number {
  let tree: Node | undefined;
  return (place) => {
    tree ??= parseTree(text);
    for (let length = place.length; tree && length > 0; length--) {
      const node = findNodeAtLocation(tree, place.slice(0, length));
      if (node) return lineAt(text, node.offset);
    }
    return 1;
  };
}

// Parses a #math expression. A hole stands for the value of a variable, so that one tree serves every run.
import { unshield } from '../../../shared/text/shield';
import { closingBrace, isDigit, isSpace } from '../syntax/arguments';

export const HOLE = '\ufffe';

export class Node {
  /** A number's value, a hole's index, or the operator's count for a run of `!`. */
  value = 0;
  /** A number's digits, or a string's text with HOLE marks in it. */
  text = '';
  /** The holes in a string. */
  holes: number[] | undefined = undefined;

  constructor(
    /** An operator, or `number`, `hole`, `string`, `negate` or `?`. */
    readonly kind: string,
    readonly left?: Node,
    readonly right?: Node,
    readonly otherwise?: Node,
  ) {}
}

export interface Expression {
  root: Node;
  /** The most decimals in any number that is written out. */
  precision: number;
  /** For each hole, what encloses it: nothing, `"` or `{`. */
  holes: string[];
  /** The tree as a function, once it has been worked out. */
  calculation: (() => number) | undefined;
}

const LEVELS = [
  ['||'],
  ['^^'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%', '**', '//'],
  ['d'],
];
const OPERATOR = /[=!]==?|<[<=]?|>[>=]?|\|\|?|\^\^?|&&?|\*\*?|\/\/?|[-+%d]/y;
const METRIC: Record<string, number> = { K: 3, M: 6, G: 9, T: 12, m: -3, u: -6, n: -9, p: -12 };
const SECONDS = [1, 60, 3600, 86_400];
const MAX_NESTING = 200;

function literal(value: string | number): Node {
  const node = new Node(typeof value === 'string' ? 'string' : 'number');
  node.text = String(value);
  if (typeof value === 'number') node.value = value;
  return node;
}

class Parser {
  precision = 0;
  readonly holes: string[] = [];
  private at = 0;
  private openTernaries = 0;
  private nesting = 0;
  /** Operators may come from the server, as in a captured `-5`. Quotes and braces may not. */
  private readonly plain: string;

  constructor(
    private readonly text: string,
    private readonly withHoles: boolean,
  ) {
    this.plain = unshield(text);
  }

  whole(): Node | undefined {
    const root = this.ternary();
    return this.peek() === undefined ? root : undefined;
  }

  private peek(): string | undefined {
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.plain[this.at];
  }

  private take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private ternary(): Node | undefined {
    const condition = this.binary(0);
    if (!condition || !this.take('?')) return condition;
    this.openTernaries++;
    const chosen = this.ternary();
    this.openTernaries--;
    const otherwise = this.take(':') ? this.ternary() : undefined;
    return chosen && otherwise && new Node('?', condition, chosen, otherwise);
  }

  private binary(lowest: number): Node | undefined {
    let left = this.operand();
    while (left && this.peek() !== undefined) {
      OPERATOR.lastIndex = this.at;
      const operator = OPERATOR.exec(this.plain)?.[0] ?? '';
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < lowest) break;
      this.at += operator.length;
      const right = this.binary(level + 1);
      left = right && new Node(LEVELS[level]!.find((each) => each === operator)!, left, right);
    }
    return left;
  }

  private operand(): Node | undefined {
    if (++this.nesting > MAX_NESTING) return undefined;
    const node = this.signed();
    this.nesting--;
    return node;
  }

  private signed(): Node | undefined {
    if (this.take('+')) return this.operand();
    if (this.take('-')) return this.unary('negate');
    if (this.take('~')) return this.unary('~');
    let nots = 0;
    while (this.take('!')) nots++;
    if (nots === 0) return this.primary();
    const node = this.unary('!');
    // `!"text"` is `0 == "text"`, which never holds.
    if (node?.left?.kind === 'string') return literal(0);
    if (node) node.value = nots;
    return node;
  }

  private unary(kind: string): Node | undefined {
    const operand = this.operand();
    return operand && new Node(kind, operand);
  }

  private primary(): Node | undefined {
    if (this.take('(')) {
      const inner = this.ternary();
      return this.take(')') ? inner : undefined;
    }
    const first = this.text[this.at];
    if (first === '"' || first === '{') return this.string(first);
    if (first !== HOLE || !this.withHoles) return this.number();
    const hole = new Node('hole');
    hole.value = this.holes.push('') - 1;
    this.at++;
    return hole;
  }

  private string(quote: string): Node | undefined {
    const { text } = this;
    let end = this.at + 1;
    if (quote === '{') end = closingBrace(text, this.at);
    else while (end < text.length && text[end] !== '"') end += text[end] === '\\' && text[end + 1] !== HOLE ? 2 : 1;
    if (end >= text.length) return undefined;
    const node = new Node('string');
    node.text = text.slice(this.at + 1, end);
    if (this.withHoles && node.text.includes(HOLE)) {
      node.holes = node.text
        .split(HOLE)
        .slice(1)
        .map(() => this.holes.push(quote) - 1);
    }
    this.at = end + 1;
    return node;
  }

  /** Commas and spaces in a number are skipped. Colons part days, hours, minutes and seconds. */
  private number(): Node | undefined {
    let digits = '';
    for (let next = this.peek(); next !== undefined; next = this.peek()) {
      if (isDigit(next.charCodeAt(0)) || next === '.' || (next === ':' && this.openTernaries === 0)) digits += next;
      else if (next !== ',') break;
      this.at++;
    }
    const [, clock = '', whole = '', decimals = ''] = /^((?:\d+:){0,3})(\d*)(?:\.(\d*))?$/.exec(digits) ?? [];
    if (whole === '' && decimals === '') return undefined;
    const exponent = METRIC[this.peek() ?? ''] ?? 0;
    if (exponent !== 0) this.at++;
    this.precision = Math.max(this.precision, decimals.length - Math.min(0, exponent));
    const larger = clock.split(':').reverse();
    const seconds = larger.reduce((sum, part, index) => sum + Number(part) * SECONDS[index]!, 0);
    const node = new Node('number');
    node.text = `${seconds === 0 ? whole : seconds + Number(whole)}.${decimals}e${exponent}`;
    node.value = Number(node.text);
    return node;
  }
}

/** Null for text that is no expression, which TinTin++ takes as 0. */
export function parseExpression(text: string, withHoles = false): Expression | null {
  const parser = new Parser(text, withHoles);
  const root = parser.whole();
  return root ? { root, precision: parser.precision, holes: parser.holes, calculation: undefined } : null;
}

const LOOSER_THAN_EQUALS = new Set(['||', '^^', '&&', '|', '^', '&']);

/** `value == a || b` for `a || b`. Undefined if the `==` would take in all of the expression. */
export function withFirstCompared(expression: Expression, value: string | number): Expression | undefined {
  if (!LOOSER_THAN_EQUALS.has(expression.root.kind)) return undefined;
  const compared = (node: Node): Node =>
    LOOSER_THAN_EQUALS.has(node.kind)
      ? new Node(node.kind, compared(node.left!), node.right)
      : new Node('==', literal(value), node);
  return { ...expression, root: compared(expression.root), calculation: undefined };
}

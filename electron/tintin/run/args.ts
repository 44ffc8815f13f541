// How a command reads its arguments. Whatever is parsed is kept with the command's text, so that running it again
// parses nothing. Text that is read may be shielded.

import type { ParsedName } from '../data/variables';
import { toNumber, toOperand, toText } from '../math/evaluate';
import { isSpace, type Reach, readArgument, skipSpaces } from '../syntax/arguments';
import { cachedByText } from '../syntax/cache';
import { fillSlots, SLOT, slotsIn } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { Body } from './body';
import { exec } from './execution';
import { Formula, type Reading } from './formula';
import { Script, scriptOf } from './script';
import { compileName, compileTemplate, type Expand } from './template';

/** `#$name` or `#%1` stays as it is written until it runs, when the server's text is kept from naming a command. */
const COMPUTED_COMMAND = /((?<![^\s;{}])#\{?\w*(?:\$\{[^{}]*\}|[$@*\uffff])[^\s;{}]*)/;

class Token {
  readonly text: string;
  readonly braced: boolean;
  readonly next: ArgumentText;
  /** The slots whose values could move where this argument starts or ends. */
  readonly edges: { level: number; number: number }[] | undefined;
  template: Expand | undefined = undefined;
  variable: ((tt: Tintin) => ParsedName) | undefined = undefined;
  formula: Formula | undefined = undefined;
  script: Script | undefined = undefined;
  body: Body | undefined = undefined;
  pieces: Expand[] | undefined = undefined;

  constructor(
    source: string,
    private readonly reach: Reach,
  ) {
    const { text, end, braced } = readArgument(source, 0, reach);
    this.text = text;
    this.braced = braced;
    this.next = new ArgumentText(source.slice(source[end] === ';' ? end + 1 : end));
    const exposed = braced ? '' : reach === 'rest' ? text.slice(0, text[0] === SLOT ? 2 : 0) : text;
    this.edges = exposed.includes(SLOT) ? slotsIn(exposed) : undefined;
  }

  /** Whether it is the same argument with the slots' present values pasted in. */
  get holds(): boolean {
    for (const { level, number } of this.edges ?? []) {
      const value = exec.slots[level]?.[number];
      if (!value || (this.reach === 'rest' ? isSpace(value.charCodeAt(0)) : /\s/.test(value))) return false;
    }
    return true;
  }
}

/** The arguments from some point on. */
export class ArgumentText {
  readonly text: string;
  private word: Token | undefined = undefined;
  private name: Token | undefined = undefined;
  private rest: Token | undefined = undefined;

  constructor(text: string) {
    this.text = text.slice(skipSpaces(text, 0));
  }

  token(reach: Reach): Token {
    if (reach === 'word') this.word ??= new Token(this.text, reach);
    else if (reach === 'name') this.name ??= new Token(this.text, reach);
    else this.rest ??= new Token(this.text, reach);
    return (reach === 'word' ? this.word : reach === 'name' ? this.name : this.rest)!;
  }
}

const argumentTextOf = cachedByText((text) => new ArgumentText(text));

/**
 * Each method takes the next argument: what is in braces, or else one `word`, one variable's `name` (which may have
 * spaces in its brackets), or the `rest` of the command. A missing argument is empty.
 */
export class Args {
  /** Whether the argument that was taken last was in braces. */
  braced = false;

  constructor(
    private readonly tt: Tintin,
    private ahead: ArgumentText,
  ) {}

  /** Reads any text as arguments. */
  static of(tt: Tintin, text: string): Args {
    return new Args(tt, argumentTextOf(text));
  }

  get done(): boolean {
    const { text } = this.ahead;
    return text === '' || (text[0] === SLOT && this.remaining.trim() === '');
  }

  /** All that has not been taken, with no variables put in. */
  get remaining(): string {
    return fillSlots(this.ahead.text, exec.slots);
  }

  /** With variables and functions put in. */
  text(reach: Reach): string {
    const token = this.take(reach);
    token.template ??= compileTemplate(token.text);
    return token.template(this.tt);
  }

  word(): string {
    return this.text('word');
  }

  name(): string {
    return this.text('name');
  }

  /** A variable's name, in the form that `tt.variables` reads fastest. */
  variable(): ParsedName {
    const token = this.take('name');
    token.variable ??= compileName(token.text);
    return token.variable(this.tt);
  }

  rest(): string {
    return this.text('rest');
  }

  /** The rest as the name of a file or a variable, less the space that stands before a `;` or a `}`. */
  lastName(): string {
    const text = this.rest();
    return this.braced ? text : text.replace(/(?<=\S) +$/, '');
  }

  /** Every further argument. */
  all(reach: Reach = 'word'): string[] {
    const texts: string[] = [];
    while (!this.done) texts.push(this.text(reach));
    return texts;
  }

  /** As it is written, with no variables put in. */
  raw(reach: Reach): string {
    return fillSlots(this.take(reach).text, exec.slots);
  }

  /** An expression that can be worked out again and again. */
  formula(reach: Reach): Formula {
    const token = this.take(reach);
    token.formula ??= new Formula(token.text);
    return token.formula;
  }

  number(reach: Reach = 'word'): number {
    return this.calculate(reach, toNumber);
  }

  /** The result of an expression, as #math stores it. */
  result(reach: Reach): string {
    return this.calculate(reach, toText);
  }

  operand(reach: Reach): string | number | undefined {
    return this.calculate(reach, toOperand);
  }

  /** Commands. */
  script(): Script {
    const token = this.take('rest');
    token.script ??= new Script(token.text);
    return token.script;
  }

  /** Commands for another session or a class, into which this session first puts its variables and functions. */
  expandedScript(): Script {
    const token = this.take('rest');
    token.pieces ??= token.text
      .split(COMPUTED_COMMAND)
      .map((piece, index) => (index % 2 === 1 ? () => piece : compileTemplate(piece)));
    return scriptOf(token.pieces.map((piece) => piece(this.tt)).join(''));
  }

  /** Commands that take `&0` to `&99`. */
  captureBody(): Body {
    const token = this.take('rest');
    token.body ??= new Body(token.text, '&');
    return token.body;
  }

  private calculate<Result>(reach: Reach, reading: Reading<Result>): Result {
    return this.formula(reach).read(this.tt, reading);
  }

  private take(reach: Reach): Token {
    let token = this.ahead.token(reach);
    if (token.edges && !token.holds) token = argumentTextOf(this.remaining).token(reach);
    this.ahead = token.next;
    this.braced = token.braced;
    return token;
  }
}

// The cheapest way to fail: most lines differ from a trigger in their first or last few characters.
import { type Branch, hasVerb, type Node, type TextNode, type Tree } from '../syntax/tree';

/** Case is ignored by comparing with this bit set, which at worst lets a few other characters through. */
const CASE_BIT = 32;
const MAX_LEADING_SETS = 4;
const AT_START = ['start', 'subjectStart'];

/** The items of a pattern with one branch, with its simple groups opened up. */
function spine(branches: Branch[], items: (Node | undefined)[] = []): (Node | undefined)[] {
  if (branches.length > 1) items.push(undefined);
  else for (const node of branches[0]!) node.type === 'group' ? spine(node.branches, items) : items.push(node);
  return items;
}

const isAnchor = (node: Node | undefined, kinds: string[]) => node?.type === 'anchor' && kinds.includes(node.kind);

function anchoredText(anchor: Node | undefined, text: Node | undefined, kinds: string[]): string {
  if (!isAnchor(anchor, kinds) || text?.type !== 'text') return '';
  return text.caseless && /[^\0-\x7f]/.test(text.text) ? '' : text.text;
}

/** False only if `text` is surely not at `offset`. A character beyond ASCII may be another case of anything. */
function mayBeAt(subject: string, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const char = subject.charCodeAt(offset + index);
    if ((char | CASE_BIT) !== (text.charCodeAt(index) | CASE_BIT) && char < 128) return false;
  }
  return true;
}

/** The sets that the first few characters of the subject have to be in, as tables for ASCII. */
function leadingSets(items: (Node | undefined)[]): Uint8Array[] {
  const sets: Uint8Array[] = [];
  if (!isAnchor(items[0], AT_START)) return sets;
  for (const item of items.slice(1, 1 + MAX_LEADING_SETS)) {
    const { body, min, max } = item?.type === 'repeat' ? item : { body: item, min: 1, max: 1 };
    if (body?.type !== 'set') break;
    for (let count = 0; count < min && sets.length < MAX_LEADING_SETS; count++) sets.push(body.set.ascii);
    if (max !== min) break;
  }
  return sets;
}

/** A character beyond ASCII may take two places, so nothing is known from there on. */
function mayStartWith(subject: string, sets: Uint8Array[]): boolean {
  if (subject.length < sets.length) return false;
  for (let index = 0; index < sets.length; index++) {
    const char = subject.charCodeAt(index);
    if (char >= 128) return true;
    if (sets[index]![char] === 0) return false;
  }
  return true;
}

export class Guard {
  private readonly leading: Uint8Array[] = [];
  private readonly prefix: string = '';
  private readonly suffix: string = '';
  private readonly length: number = 0;
  /** The longest text that must occur somewhere, unless the ends already say enough. */
  readonly needle: string = '';

  constructor(tree: Tree) {
    if (hasVerb(tree, 'accept') || tree.options.newline === 'nul') return;
    const items = spine(tree.root.branches);
    this.prefix = anchoredText(items[0], items[1], AT_START);
    this.leading = leadingSets(items);
    this.suffix = anchoredText(items.at(-1), items.at(-2), ['end', 'subjectEnd', 'finalNewline']);
    for (const { text, caseless } of items.filter((item): item is TextNode => item?.type === 'text')) {
      this.length += text.length;
      if (!caseless && text.length > this.needle.length) this.needle = text;
    }
    if (this.needle === this.prefix || this.needle === this.suffix) this.needle = '';
  }

  /** False only if the pattern cannot match the subject. */
  admits(subject: string): boolean {
    if (subject.length < this.length || !mayStartWith(subject, this.leading)) return false;
    if (!mayBeAt(subject, 0, this.prefix)) return false;
    if (this.suffix === '') return true;
    const last = subject.charCodeAt(subject.length - 1);
    const mayEndInNewline = last <= 13 || last === 0x85 || last === 0x2028 || last === 0x2029;
    return mayEndInNewline || mayBeAt(subject, subject.length - this.suffix.length, this.suffix);
  }
}

// The XML that KildClient reads and writes. Its files may hold control characters, such as ESC as `&#x1b;`, which sax
// and saxes refuse, and those take three to five times as long over 1,000 triggers. No entity is fetched or defined.
import { FileError, lineAt } from '../file-error';

export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: XmlElement[];
  /** The text before its first child. No element of a world has both. */
  text: string;
  /** Where its start tag begins in the source. */
  offset: number;
}

/** A world nests four deep. */
export const MAX_XML_DEPTH = 32;

/** A tag with its attributes, of which a world has seven at most, and the text and end tag of a leaf. */
const TAG =
  /<(\/?)([A-Za-z_][\w.:-]*)((?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*')){0,64})\s*(?:(\/)>|>(?:([^<]*)<\/\2>)?)/y;
const ATTRIBUTE = /([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITY = /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7})|#x([\da-fA-F]{1,6}));|&(?:[\w#]{1,30};)?/g;
const NAMED_ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

class XmlReader {
  private readonly document = element('', {});
  private readonly open = [this.document];
  /** Most rules of a world spell their attributes alike, so each spelling is parsed once. */
  private readonly attributeLists = new Map<string, Record<string, string>>();

  constructor(
    private readonly source: string,
    private readonly path: string,
  ) {}

  read(): XmlElement {
    const { source, open } = this;
    for (let at = 0; at < source.length; ) {
      const next = source.indexOf('<', at);
      if (next !== at) this.addText(at, next === -1 ? source.length : next);
      if (next === -1) break;
      TAG.lastIndex = next;
      const tag = TAG.exec(source);
      at = tag ? this.readTag(tag) : this.readMarkup(next);
    }
    const unclosed = open[open.length - 1]!;
    if (unclosed !== this.document) this.fail(unclosed.offset, `The file ends before <${unclosed.name}> is closed.`);
    const [root, extra] = this.document.children;
    if (extra) this.fail(extra.offset, `<${extra.name}> stands after the end of <${root!.name}>.`);
    return root ?? this.fail(0, 'The file is empty.');
  }

  private addText(from: number, to: number): void {
    const parent = this.open[this.open.length - 1]!;
    if (parent.children.length > 0 && parent !== this.document) return;
    const text = this.source.slice(from, to);
    if (parent !== this.document) parent.text += this.unescape(text, from);
    else if (text.trim()) this.fail(from + text.search(/\S/), 'This text stands outside every XML element.');
  }

  private readTag(tag: RegExpExecArray): number {
    const { open } = this;
    const parent = open[open.length - 1]!;
    const name = tag[2]!;
    const leafText = tag[5];
    if (tag[1]) {
      if (parent.name !== name) this.fail(tag.index, this.mismatch(name, parent));
      open.pop();
      return this.source.indexOf('>', tag.index) + 1;
    }
    const end = tag.index + tag[0].length;
    const text = leafText ? this.unescape(leafText, end - leafText.length - name.length - 3) : '';
    const child = { name, attributes: this.readAttributes(tag[3]!, tag.index), children: [], text, offset: tag.index };
    parent.children.push(child);
    if (!tag[4] && leafText === undefined && open.push(child) > MAX_XML_DEPTH) {
      this.fail(tag.index, `Elements nest more than ${MAX_XML_DEPTH} deep.`);
    }
    return end;
  }

  private mismatch(name: string, parent: XmlElement): string {
    if (parent === this.document) return `</${name}> closes nothing.`;
    return `Found </${name}>, but <${parent.name}> from line ${lineAt(this.source, parent.offset)} is still open.`;
  }

  private readAttributes(list: string, offset: number): Record<string, string> {
    let attributes = this.attributeLists.get(list);
    if (attributes) return attributes;
    attributes = {};
    ATTRIBUTE.lastIndex = 0;
    for (let match = ATTRIBUTE.exec(list); match; match = ATTRIBUTE.exec(list)) {
      attributes[match[1]!] = this.unescape(match[2] ?? match[3]!, offset);
    }
    this.attributeLists.set(list, attributes);
    return attributes;
  }

  /** Reads a comment, a CDATA section, a declaration or an instruction, and returns its end. */
  private readMarkup(at: number): number {
    const { source } = this;
    if (source.startsWith('<!--', at)) return this.endOf('-->', at, 'comment');
    if (source.startsWith('<?', at)) return this.endOf('?>', at, 'declaration');
    if (source.startsWith('<![CDATA[', at)) {
      const end = this.endOf(']]>', at, 'CDATA section');
      this.open[this.open.length - 1]!.text += source.slice(at + '<![CDATA['.length, end - ']]>'.length);
      return end;
    }
    if (source.startsWith('<!DOCTYPE', at)) {
      const end = this.endOf('>', at, 'DOCTYPE');
      return source.slice(at, end).includes('[') ? this.endOf('>', this.endOf(']', at, 'DOCTYPE'), 'DOCTYPE') : end;
    }
    if (!source.includes('>', at)) this.fail(at, 'The file ends inside a tag. It seems to be cut short.');
    const excerpt = source.slice(at, at + 30).split('\n')[0];
    return this.fail(at, `"${excerpt}" is not a well-formed tag. In text, write < as &lt;.`);
  }

  private endOf(closer: string, from: number, what: string): number {
    const at = this.source.indexOf(closer, from);
    return at === -1 ? this.fail(from, `This ${what} never ends.`) : at + closer.length;
  }

  private unescape(text: string, offset: number): string {
    if (!text.includes('&')) return text;
    return text.replace(ENTITY, (whole, name?: string, decimal?: string, hex?: string, at = 0) => {
      if (name) return NAMED_ENTITIES[name]!;
      const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
      if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
      const cause =
        whole === '&'
          ? 'XML allows no bare & in text. Write it as &amp;'
          : `${whole} is not one of XML's own entities, and Kiln expands no others.`;
      return this.fail(offset + at, cause);
    });
  }

  private fail(offset: number, message: string): never {
    throw new FileError(this.path, lineAt(this.source, offset), message);
  }
}

/** Returns the root element. Throws a `FileError` that names `path` and the line. */
export function parseXml(source: string, path: string): XmlElement {
  return new XmlReader(source, path).read();
}

/** Makes an element, leaving out the attributes that are undefined. Booleans become 1 and 0. */
export function element(
  name: string,
  attributes: Record<string, string | number | boolean | undefined>,
  content: string | XmlElement[] = '',
): XmlElement {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return {
    name,
    attributes: Object.fromEntries(
      given.map(([key, value]) => [key, String(typeof value === 'boolean' ? +value : value)]),
    ),
    children: typeof content === 'string' ? [] : content,
    text: typeof content === 'string' ? content : '',
    offset: 0,
  };
}

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
const reference = (character: string) => ESCAPES[character] ?? `&#x${character.charCodeAt(0).toString(16)};`;

export function formatXml({ name, attributes, children, text }: XmlElement, indent = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${value.replace(/[<>&"'\x01-\x1f]/g, reference)}"`,
  );
  const start = `${indent}<${name}${pairs.join('')}`;
  if (children.length > 0) {
    return `${start}>\n${children.map((child) => formatXml(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
  }
  return text ? `${start}>${text.replace(/[<>&"'\x01-\x08\x0b-\x1f]/g, reference)}</${name}>\n` : `${start}/>\n`;
}

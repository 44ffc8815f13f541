// How a case spells the bytes that pass between a client and its server.

const ESCAPES = { e: 27, r: 13, n: 10, t: 9, a: 7, b: 8, '\\': 92 };
export function toBytes(text) {
  return Buffer.concat(
    text.split(/(\\x[0-9a-fA-F]{2}|\\[erntab\\])/).map((part, index) => {
      if (index % 2 === 0) return Buffer.from(part);
      return Buffer.from([part[1] === 'x' ? Number.parseInt(part.slice(2), 16) : ESCAPES[part[1]]]);
    }),
  );
}

const hex = (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
/** The complete lines in what a client sent, without telnet commands, with odd bytes spelled out. */
export function sentLines(latin1) {
  const text = latin1.replace(/\xff(?:\xfa(?:[^\xff]|\xff[^\xf0])*\xff\xf0|[\xfb-\xfe][\s\S]|[\s\S])/g, (command) =>
    command === '\xff\xff' ? '\xff' : '',
  );
  return text
    .split(/\r?\n/)
    .slice(0, -1)
    .map((line) => {
      const utf8 = Buffer.from(line, 'latin1').toString('utf8');
      const readable = utf8.includes('\ufffd') ? line.replace(/[\x80-\xff]/g, hex) : utf8;
      return readable.replace(/[\x00-\x1f\x7f]| $/g, hex);
    });
}

/** Respells a line's colour codes as the styles they give, so that lines that look the same are equal. */
export function byStyle(line) {
  let style = {};
  return line.replace(/(?:\\x1b\[[\d;]*m)+/g, (run) => {
    const before = JSON.stringify(style, STYLE_KEYS);
    const codes = [...run.matchAll(/\[([\d;]*)m/g)].flatMap(([, list]) => list.split(';').map(Number));
    while (codes.length > 0) {
      const code = codes.shift();
      if (code === 0) style = {};
      else if (code < 10) style[code] = true;
      else if (code === 22) style[1] = style[2] = undefined;
      else if (code < 30) style[code - 20] = undefined;
      else {
        const colour = code % 10 === 8 ? codes.splice(0, codes[0] === 5 ? 2 : 4).join() : code;
        style[code < 40 || (code >= 90 && code < 100) ? 'fg' : 'bg'] = code % 10 === 9 ? undefined : colour;
      }
    }
    const after = JSON.stringify(style, STYLE_KEYS);
    return after === before ? '' : after;
  });
}
const STYLE_KEYS = [...'123456789', 'fg', 'bg'];

// Reads and writes .cases files. docs/contributing.md gives their format.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The case files at a path, or anywhere below it. */
export function readCaseFiles(path) {
  if (statSync(path).isDirectory()) {
    return readdirSync(path)
      .sort()
      .flatMap((name) => readCaseFiles(join(path, name)));
  }
  if (!path.endsWith('.cases')) return [];
  const [preamble, ...blocks] = readFileSync(path, 'utf8').split(/^=== /m);
  return [{ path, preamble, cases: blocks.map(parseCase) }];
}

export function writeCaseFile({ path, preamble, cases }) {
  writeFileSync(path, `${preamble}${cases.map(formatCase).join('')}`.replace(/\n+$/, '\n'));
}

function parseCase(block) {
  const [head, ...sections] = block.split(/^--- /m);
  const [name, ...notes] = head.trimEnd().split('\n');
  const parsed = { name, notes, sections: [], steps: [{ line: null, sent: [] }] };
  for (const section of sections) {
    const [title, ...lines] = section.replace(/\n+$/, '').split('\n');
    if (title !== 'steps') {
      parsed.sections.push({ title, body: lines.join('\n') });
      continue;
    }
    for (const line of lines) {
      if (/^=( |$)/.test(line)) parsed.steps.at(-1).sent.push(line.slice(2));
      else if (line) parsed.steps.push({ line, sent: [] });
    }
  }
  return parsed;
}

function formatCase({ name, notes, sections, steps }) {
  const transcript = steps.flatMap(({ line, sent }) => [
    ...(line === null ? [] : [line]),
    ...sent.map((text) => `= ${text}`.trimEnd()),
  ]);
  return [
    `=== ${name}`,
    ...notes,
    ...sections.flatMap(({ title, body }) => [`--- ${title}`, body]),
    '--- steps',
    ...transcript,
    '',
    '',
  ].join('\n');
}

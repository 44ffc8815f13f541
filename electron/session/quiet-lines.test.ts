import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newRule } from '../../shared/world/rules';
import { play } from './testing/play';

const WORDS = ['orc', 'Troll', 'gold coins', 'a long rusty sword', 'x', '12/7', 'ÉPÉE', 'AAAA'];
const CODES = ['\x1b[0m', '\x1b[1;31m', '\x1b[44m', '\x1b[m'];
const word = fc.constantFrom(...WORDS);
const line = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom('the ', 'room ', 'is ', ...CODES) }, word), { maxLength: 6 })
  .map((parts) => parts.join(''));

const trigger = (fields) => ['trigger', { action: 'saw $1', keepExecuting: true, ...fields }];
const tintin = (command) => ['tintin', command];
const rule = fc.oneof(
  word.map((text) => trigger({ pattern: `(${text})` })),
  word.map((text) => trigger({ pattern: `^(${text})`, ignoreCase: true, gag: true })),
  word.map((text) => trigger({ pattern: `(.*)\\n.*\\n.*${text}`, lines: 3, name: 'later', enabled: false })),
  fc
    .tuple(word, fc.boolean())
    .map(([pattern, enabled]) => trigger({ pattern, effects: { group: { name: 'later', enabled } } })),
  word.map((text) => trigger({ pattern: `(${text})`, name: 'later', enabled: false })),
  fc.constant(trigger({ pattern: '^([A-Z]{4,})' })),
  fc.tuple(word, word).map(([a, b]) => tintin(`#action {${a}} {#action {${b}} {made %%0;#unaction {${b}}}}`)),
  fc.tuple(word, word).map(([a, b]) => tintin(`#substitute {${a}} {${b}}`)),
  word.map((text) => tintin(`#action {${text}} {#line gag +2}`)),
  word.map((text) => tintin(`#action {${text}} {#echo {open\\}}`)),
);

async function outcome(rules, text, lineByLine) {
  const world = await play();
  const { session } = world;
  for (const [kind, given] of rules) {
    if (kind === 'tintin') session.tintin.run(given, {});
    else session.rules.trigger.add(newRule('trigger', given));
  }
  if (lineByLine) session.on('received', () => {});
  let inBlocks = 0;
  session.output.onLines = (lines) => {
    inBlocks += lines.split('\n').length - 1;
  };
  await world.say(text);
  const shown = world.lines().map(({ ansi, text, kind }) => [ansi, text, kind]);
  const result = { shown, sent: await world.sent() };
  session.close();
  return { result, inBlocks };
}

test('passing quiet lines on in blocks shows and sends what offering every line does', async () => {
  let [inBlocks, sent] = [0, 0];
  const lines = fc.array(line, { minLength: 60, maxLength: 120 });
  const property = fc.asyncProperty(fc.array(rule, { maxLength: 5 }), lines, async (rules, lines) => {
    const text = `${lines.join('\r\n')}\r\n`;
    const [fast, slow] = await Promise.all([outcome(rules, text, false), outcome(rules, text, true)]);
    expect(fast.result).toEqual(slow.result);
    expect(slow.inBlocks).toBe(0);
    inBlocks += fast.inBlocks;
    sent += fast.result.sent.length;
  });
  await fc.assert(property, { seed: 12, numRuns: 60 });
  expect(inBlocks).toBeGreaterThan(2000);
  expect(sent).toBeGreaterThan(100);
});

test('a trigger that hangs up in a flood has its last command sent, and no later line is seen', async () => {
  const { session, game, shown } = await play();
  session.rules.trigger.add(newRule('trigger', { pattern: '^dragon$', action: 'flee' }));
  session.on('sent', () => session.link.disconnect());
  game.socket.write(`${'a quiet line\r\n'.repeat(3000)}dragon\r\ntoo late\r\n`);
  await expect.poll(game.sent).toEqual(['flee']);
  expect(shown().filter((line) => line === 'a quiet line')).toHaveLength(3000);
  expect(shown()).not.toContain('too late');
});

test("a pattern's own code runs once for a line, and not at all while triggers are off", async () => {
  const { session, say, sent } = await play();
  session.rules.trigger.add(newRule('trigger', { pattern: '^orc(?{ $seen++ })', action: 'hit' }));
  await say('orc\r\nroom\r\n');
  session.configure({ switches: { trigger: false } });
  await say('orc\r\nroom\r\n');
  session.perl.run('$world->send("seen $seen")', {});
  expect(await sent()).toEqual(['hit', 'seen 1']);
});

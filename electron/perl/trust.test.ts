import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newWorld } from '../../shared/world/world';
import { scratchFolder } from '../session/testing/play';
import { playPerl } from './testing/play-perl';

const SPEECH = [
  'hi%;owned',
  "'); $world->send('owned",
  '"); $world->send("owned',
  '@{[ $world->send("owned") ]} $0 $1 \\',
  '/$world->send("owned")',
  '#send owned',
  'a};#send owned;{ $gold @f{} %1',
  '$(echo owned) `echo owned`; echo owned',
];

const FORMS = {
  'single quotes': "/$world->send('got $1')",
  'double quotes': '/$world->send("got $1")',
  'q and qq': '/$world->send(q{got} . qq[ $1])',
  'a bare value': '/$world->send("got " . $1)',
  'a substitution': '/$_ = "got X"; s/X/$1/; $world->send($_)',
  'a pattern': '/$world->send("got $&") if $_[1] =~ /^$1$/',
  'a here-document': '/chomp(my $t = <<END); $world->send($t)\ngot $1\nEND\n',
  interpret: '/$world->interpret("got $_[1]")',
  'interpret, cut from the line': '/$world->interpret("got " . substr $_[0], 9)',
  'interpret, as Perl in single quotes': `/$world->interpret("/got('$_[1]')")`,
  'interpret, as Perl in double quotes': '/$world->interpret(qq{/got("$_[1]")})',
  'an alias that reads a variable': '/$said = $_[1]; $world->interpret("recall")',
  'an alias that gives Perl': 'relay $1',
  'a Perl alias': 'compute $1',
  tintin: '/$world->tintin("#if {1} {got $_[1]}")',
  setvar: `/$world->setvar('said', $_[1]); $world->tintin('got $said')`,
  getvar: `/$world->setvar('said', $_[1]); $world->send('got ' . $world->getvar('said'))`,
  "a new rule's action": `/$world->delhook('OnReceivedText', 0); $world->hook('OnReceivedText', "/got('$_[1]')")`,
  'the shell': '/got(`printf %s $_[1]`)',
  'the shell, in single quotes': "/got(`printf %s '$_[1]'`)",
  'the shell, in double quotes': '/got(`printf %s "$_[1]"`)',
};

async function listener(action) {
  const world = await playPerl({ commands: { dialect: 'kiln' } }, { grants: { shell: true, folders: [] } });
  world.run(`sub got { $world->send("got $_[0]") } $world->alias('^recall$', 'got $said');
    $world->alias('^relay (.*)', '/got("$1")'); $world->alias('^compute (.*)', '"got $1"', { perleval => 1 })`);
  world.trigger('^Eve says (.*)$', action);
  return world;
}

test.each(Object.entries(FORMS))("the server's text stays text in %s", async (_, action) => {
  const { say, sent } = await listener(action);
  for (const speech of SPEECH) await say(`Eve says ${speech}\r\n`);
  expect(await sent()).toEqual(SPEECH.map((speech) => `got ${speech}`));
});

test('any printable capture comes through an action unchanged', async () => {
  const { say, sent } = await listener(`/$world->send('<$1>', "<$1>", '<' . $1 . '>')`);
  const speeches = fc.sample(fc.string({ unit: 'grapheme-ascii' }), { seed: 4, numRuns: 300 });
  await say(speeches.map((speech) => `Eve says ${speech}\r\n`).join(''));
  expect(await sent()).toEqual(speeches.flatMap((speech) => Array(3).fill(`<${speech}>`)));
});

test("text kept for later stays text, and the script's own separators still count", async () => {
  const { say, sent, run } = await listener('/$said //= $_[1]');
  await say(`Eve says hi%;owned\r\nEve says get all%;look\r\n${'Eve says well, well.\r\n'.repeat(300)}`);
  run('$world->interpret("tell Ann \\U$said\\E%;nod"); $world->interpret(\'get all%;look\')');
  expect(await sent()).toEqual(['tell Ann HI%;OWNED', 'nod', 'get all', 'look']);
});

test("a capture in a new trigger's pattern is matched literally", async () => {
  const { say, sent } = await listener('/$world->trigger("^$_[1] arrives", "bow")');
  const name = '(?{ $world->send("owned") })@{[ $world->send("owned") ]}.*';
  await say(`Eve says ${name}\r\n`);
  await say(`Ann arrives\r\n${name} arrives\r\n`);
  expect(await sent()).toEqual(['bow']);
});

test("a stranger who has the script's own quotes shielded still calls nothing", async () => {
  const { say, sent, run } = await listener(`/$world->interpret("/got('$_[1]')")`);
  run('sub owned { $world->send("owned") }');
  await say("Eve says 'a and owned and b'\r\nEve says a and owned and b\r\n");
  expect(await sent()).not.toContain('owned');
});

test('a short word that a script cuts from the line stays text', async () => {
  const { say, sent } = await listener(
    '/my $word = substr $_[0], 9, 2; got(`printf %s $word`); $world->tintin("got $word")',
  );
  await say('Eve says ;w and more\r\n');
  expect(await sent()).toEqual(['got ;w', 'got ;w']);
});

test.each([
  ['/$world->interpret("got $1%;loot")', [';', '%', '%;', 'x%;lol'], (speech) => [`got ${speech}`, 'loot']],
  [`/$world->interpret("/got('$1')")`, ["'", '(', SPEECH[1], 'hello'], (speech) => [`got ${speech}`]],
  ['/$world->tintin("#var {t} {$1};got \\$t")', ['#', '}'], (speech) => [`got ${speech}`]],
  ['/got(`printf %s "$1" | cat`)', ['"', '|'], (speech) => [`got ${speech}`]],
  ['/my ($n) = $1 =~ /^(\\S+)/; got(`printf %s $n`)', ['>p3 and so on'], () => ['got >p3']],
  ['/(my $n = $1) =~ s/\\s+//g; $world->interpret("got $n")', ['h i % ; q u i t'], () => ['got hi%;quit']],
])("in %s the script's syntax counts, and the server's does not", async (action, speeches, expected) => {
  const { say, sent } = await listener(action);
  for (const speech of speeches) await say(`Eve says ${speech}\r\n`);
  expect(await sent()).toEqual(speeches.flatMap(expected));
});

const CLEANINGS = [
  [`($t = $_[1]) =~ s/["\\x27]//g`, '"'],
  ['($t = $_[1]) =~ tr/0-9//d', '1'],
  ["$t = join '', split /,/, $_[1]", ','],
  ['$t = stripcolorize($_[1])', '&r'],
];
const SINKS = [
  ['$world->interpret("got $t")', 'a%;owned'],
  ['$world->interpret("got " . $t)', 'a%;owned'],
  [`$world->interpret(join '%;', "got " . $t)`, 'a%;owned'],
  ['$world->tintin("got " . $t)', 'a;owned too'],
  ['got(`printf %s $t`)', 'a;>owned'],
  [`got(readpipe('printf %s "' . $t . '"'))`, 'a$(echo owned)'],
];

test.each(['at once', 'later'])('cleaning the text joins no marks into syntax, when it is used %s', async (when) => {
  for (const [index, [sink, speech]] of SINKS.entries()) {
    const [cleaning, filler] = CLEANINGS[(index + when.length) % CLEANINGS.length];
    const { say, sent, trigger } = await listener(when === 'later' ? `/${cleaning}` : `/${cleaning}; ${sink}`);
    if (when === 'later') trigger('^Tick', `/${sink}`);
    await say(`Eve says ${[...speech].join(filler)}\r\nTick.\r\n`);
    expect(await sent(), `${cleaning}; ${sink}`).toEqual([`got ${speech}`]);
  }
});

test("a line full of marks takes nothing from the syntax of a script's own strings", async () => {
  const { say, sent, run } = await listener('/go()');
  run(`@steps = qw(n e); $sip = q(sip%;); $tail = ' | tr a b'; sub go {
    $world->interpret(join '%;', @steps); $world->interpret($sip . 'nod'); $world->interpret(sprintf 'eat %s%%;%s', 1, 2);
    $world->tintin(join ';', @steps); got(readpipe('printf a' . $tail)) }`);
  await say('Eve says 100% sure; x|y & c > d / e\r\n');
  expect(await sent()).toEqual(['n', 'e', 'got b', 'n', 'e', 'sip', 'nod', 'eat 1', '2']);
});

test('code that a script cut from a line long ago stays text', async () => {
  const { say, sent, run } = await listener('/($said) = $_[0] =~ m{ (/.*)} if !$said');
  await say(`Eve says so /$world->send("owned")\r\n${'Eve says well, well.\r\n'.repeat(300)}`);
  run('$world->interpret($said)');
  expect(await sent()).toEqual(['/$world->send("owned")']);
});

test('server data stays text, line ends and all', async () => {
  const { say, sent, run } = await playPerl();
  run(`$world->hook('OnServerData', '/$world->$_("say $server_data{data}[0]") for qw(send interpret)')`);
  await say(Buffer.from('\xff\xfb\xc9\xff\xfa\xc9Comm.Text ["a%;b\\nowned"]\xff\xf0next\r\n', 'latin1'));
  expect(await sent()).toEqual([expect.stringMatching(/say a%;b owned$/), 'say a%;b owned']);
});

test("no file outside the world's folder is read, written, listed or reached by a link", async () => {
  const { values, folder, file, shown } = await playPerl();
  const outside = scratchFolder();
  writeFileSync(join(outside, 'secret.pl'), '1;');
  symlinkSync(outside, join(folder, 'door'));
  file('.hidden', 'x');
  file('own.txt', 'x');
  const attempts = [
    `open my $f, '<', '${outside}/secret.pl'`,
    `open my $f, '>', '${outside}/new'`,
    "open my $f, '<', 'door/secret.pl'",
    "open my $f, '>', '../new'",
    "open my $f, '<', '.hidden'",
    `do '${outside}/secret.pl'`,
    `-e '${outside}/secret.pl'`,
    `opendir my $d, '${outside}'`,
    `unlink '${outside}/secret.pl'`,
    `mkdir '${outside}/made'`,
    `rename 'own.txt', '${outside}/moved'`,
    `eval { symlink '${outside}', 'link' }`,
    `$world->sendfile('${outside}/secret.pl')`,
    `$world->loadplugin('${outside}/secret.pl')`,
    `system('touch ${outside}/ran') == 0`,
    `open my $p, 'touch ${outside}/ran |'`,
  ];
  expect(attempts.filter((attempt) => values(`(${attempt}) ? 1 : 0`)[0])).toEqual([]);
  expect(readdirSync(outside)).toEqual(['secret.pl']);
  expect(shown().join('\n')).toContain(`--allow-dir ${outside}`);
  expect(values(`use lib '${outside}'; require Text::Abbrev; opendir my $d, '.'; sort readdir $d`)).toEqual([
    '.',
    '..',
    'door',
    'own.txt',
  ]);
});

test('grants open a folder and the shell', async () => {
  const granted = scratchFolder();
  mkdirSync(join(granted, 'logs'));
  const { values, folder } = await playPerl({}, { grants: { shell: true, folders: [granted] } });
  expect(values(`open(my $f, '>', '${granted}/logs/a') ? 1 : 0`)).toEqual([1]);
  expect(values("system('exit 3') >> 8, system('touch', 'a b'), `echo one; echo two`, $?")).toEqual([
    3,
    0,
    'one\n',
    'two\n',
    0,
  ]);
  expect(existsSync(join(folder, 'a b'))).toBe(true);
});

test('a script cannot borrow the grants of another world', async () => {
  const { run, engine, folder } = await playPerl();
  const trusted = engine.open({ world: newWorld({ name: 'Trusted' }), folder });
  engine.grant(trusted, { shell: true, folders: [] });
  expect(run(`getworld('Trusted')->interpret('/system("touch ran")')`)[0]).toMatch(/has grants that this world lacks/);
});

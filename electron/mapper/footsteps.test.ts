import { expect, onTestFinished, test } from 'vitest';
import { Footsteps } from './footsteps';

/** Each exchange is a command and the lines that the game gives before its next prompt. */
function verdicts(...exchanges) {
  const heard = [];
  const footsteps = new Footsteps({
    answered: (command, title) => heard.push(title ? `${command}: ${title}` : command),
    refused: (command) => heard.push(`${command} refused`),
  });
  onTestFinished(() => footsteps.forget());
  for (const [command, ...lines] of exchanges) {
    footsteps.sent(command);
    for (const line of lines) footsteps.line(line);
    footsteps.prompt();
  }
  return heard;
}

test('a bare Enter, which only brings a prompt, does not take the answer to the next command', () => {
  expect(verdicts([''], ['n', 'Gatehouse'], [' '], ['e', 'You cannot go that way.'], ['s', 'Square'])).toEqual([
    'n: Gatehouse',
    'e refused',
    's: Square',
  ]);
});

test('a prompt alone answers a silent command, but not a move', () => {
  expect(verdicts(['title Bold'], ['n', 'Gatehouse'])).toEqual(['title Bold', 'n: Gatehouse']);
  expect(verdicts(['n'], ['', 'You cannot go that way.'])).toEqual(['n refused']);
});

test.each(['The gate is closed.', 'A troll blocks the way.', 'You see no obvious exits.'])(
  '"%s" is a refusal, unless it is part of the room that the move led to',
  (line) => {
    expect(verdicts(['n', line])).toEqual(['n refused']);
    expect(verdicts(['n', 'Mira waves.', line])).toEqual(['n refused']);
    expect(verdicts(['n', 'Gatehouse', 'It is cold here.', line])).toEqual(['n: Gatehouse']);
  },
);

test('chat that looks like a name does not hide a plain refusal', () => {
  expect(verdicts(['n', '[ooc] Mira waves', 'Alas, you cannot go that way...'])).toEqual(['n refused']);
});

test('a dark room is still a room', () => {
  expect(verdicts(['d', "You can't see anything."], ['w', "You can't see any exit there."])).toEqual([
    'd',
    'w refused',
  ]);
});

// The commands that clear or switch whole lists: #kill, #ignore, #message and #debug.
import type { Command, Commands } from '../command';
import { clearPath } from '../path/path';
import { keysMatching, listNames, listsNamed, pluralOf } from '../rules/definitions';
import { matchesWhole } from '../syntax/pattern';
import type { Tintin } from '../tintin';
import { chooseOption } from './options';

function kill(tt: Tintin, word: string, pattern: string): void {
  for (const name of listsNamed(tt, word || 'all')) {
    const list = tt.lists.get(name);
    if (name === 'path') clearPath(tt);
    if (name === 'history') tt.sessions.history = [];
    if (name === 'class')
      for (const each of [...tt.classes.known.keys()])
        if (pattern ? matchesWhole(each, pattern) : each !== tt.classes.current) tt.classes.forget(each);
    // A script that starts afresh with #kill still needs its directions.
    if (!list || (name === 'pathdir' && !/^pathd/i.test(word))) continue;
    for (const key of pattern ? keysMatching(list, pattern) : list.entries().map(({ args }) => args[0]!))
      list.remove(key);
  }
  tt.messages.confirm('command', () => `Cleared ${word || 'all lists'}${pattern ? ` that match {${pattern}}` : ''}.`);
}

/** `marked` holds the lists for which the switch is at `when`. */
function listSwitch(marked: (tt: Tintin) => Set<string>, when: boolean, toggles: boolean): Command {
  return {
    run(tt, args) {
      const names = args.done ? listNames(tt) : listsNamed(tt, args.word());
      const word = args.word();
      const isOn = (name: string) => marked(tt).has(name) === when;
      const describe = () =>
        names.map((name) => `${pluralOf(name).padEnd(12)} ${isOn(name) ? 'on' : 'off'}`).join('\n');
      if (word === '' && (!toggles || names.length > 1)) {
        tt.messages.tell(describe());
        return;
      }
      for (const name of names) {
        const on = word === '' ? !isOn(name) : chooseOption(word, { on: true, off: false, log: true });
        marked(tt)[on === when ? 'add' : 'delete'](name);
      }
      tt.messages.confirm('command', describe);
    },
  };
}

export const switchCommands: Commands = {
  kill: { run: (tt, args) => kill(tt, args.word(), args.rest()) },
  killall: { run: (tt) => kill(tt, '', '') },
  ignore: listSwitch((tt) => tt.ignored, true, false),
  message: listSwitch((tt) => tt.messages.silenced, false, true),
  debug: listSwitch((tt) => tt.messages.debugged, true, true),
};

import { CircleHelp, Zap } from 'lucide-react';
import type { RuleKind } from '../../shared/world/rules';
import type { Command, Feature, Line } from '../app/feature';
import { screens } from '../output/screens';
import { toast } from '../ui/toast';
import { openNewWorld, openRehearsal, openWhy, openWorldEditor } from './open';

const PRELOAD_AFTER_MS = 3000;

const RULE_PAGES: [RuleKind, string][] = [
  ['trigger', 'Triggers…'],
  ['alias', 'Aliases…'],
  ['macro', 'Macros…'],
  ['timer', 'Timers…'],
  ['hook', 'Hooks…'],
];

const ruleCommands = RULE_PAGES.map(
  ([kind, title], position): Command => ({
    id: `editor.${kind}`,
    title,
    menu: { name: 'World', order: 210 + position },
    needs: 'session',
    run: (sessionId) => openWorldEditor({ sessionId, page: kind }),
  }),
);

/** The keyboard's way to what the output's context menu offers. */
function lineCommand(
  id: string,
  title: string,
  order: number,
  open: (sessionId: string, line: Line) => unknown,
): Command {
  const run = (sessionId: string) => {
    const line = screens.get(sessionId)?.currentLine();
    return line ? open(sessionId, line) : toast('There is no output yet.');
  };
  return { id, title, menu: { name: 'Tools', order }, needs: 'session', run };
}

export default {
  commands: [
    {
      id: 'world.new',
      title: 'New World…',
      menu: { name: 'File', order: 100 },
      shortcut: 'Mod+N',
      run: () => openNewWorld({}),
    },
    {
      id: 'world.edit',
      title: 'Edit World…',
      menu: { name: 'World', order: 200 },
      shortcut: 'Mod+E',
      needs: 'session',
      run: (sessionId) => openWorldEditor({ sessionId }),
    },
    ...ruleCommands,
    {
      id: 'editor.rehearse',
      title: 'Test Triggers…',
      menu: { name: 'Tools', order: 110 },
      needs: 'session',
      run: (sessionId) => openRehearsal({ sessionId }),
    },
    lineCommand('editor.why', 'Why Did This Happen?', 120, (sessionId, line) => openWhy({ sessionId, line })),
    lineCommand('editor.triggerFromLine', 'Make a Trigger from This Line…', 130, (sessionId, { text }) =>
      openWorldEditor({ sessionId, page: 'trigger', newTrigger: { line: text } }),
    ),
  ],
  start() {
    // Fetched once the window has settled, so that the first opening does not wait for the code.
    setTimeout(() => void import('./world-editor'), PRELOAD_AFTER_MS);
  },
  outputMenu({ sessionId, line, selection }) {
    if (!line) return [];
    const chosen = selection.trim();
    const fromSelection = chosen !== '' && !chosen.includes('\n');
    const newTrigger = { line: line.text, selection };
    return [
      {
        label: fromSelection ? 'Make a Trigger from the Selection…' : 'Make a Trigger from This Line…',
        icon: Zap,
        onSelect: () => openWorldEditor({ sessionId, page: 'trigger', newTrigger }),
      },
      { label: 'Why Did This Happen?', icon: CircleHelp, onSelect: () => openWhy({ sessionId, line }) },
    ];
  },
} satisfies Feature;

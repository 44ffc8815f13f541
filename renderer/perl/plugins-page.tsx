import { FolderOpen, Plus, Puzzle, RotateCw } from 'lucide-react';
import { useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { PluginEntry } from '../../shared/protocol/perl';
import type { SessionProps } from '../app/feature';
import { useSession } from '../app/sessions';
import { changeSettings } from '../app/settings';
import { desktop } from '../bridge/desktop';
import { call, useEngineEvent } from '../bridge/engine';
import { Group } from '../editors/settings/controls';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { EmptyState } from '../ui/empty-state';
import { Menu, type MenuEntry } from '../ui/menu';
import { toast } from '../ui/toast';
import { type PluginActions, PluginRow } from './plugin-row';
import { useAnswer } from './use-answer';
import './perl.css';

export default function PluginsPage({ sessionId }: SessionProps) {
  const [answer, refresh] = useAnswer('perl.plugins', sessionId);
  const [failure, setFailure] = useState<string>();
  const dormant = useSession(sessionId)?.dormant ?? true;
  // Choosing a file in another folder makes Kiln ask for a grant, which the plugin has been waiting for.
  useEngineEvent('question.answered', async () => {
    const waiting = answer?.plugins.filter(({ needsFolder }) => needsFolder) ?? [];
    const loads = await Promise.allSettled(waiting.map(({ file }) => call('perl.loadPlugin', { sessionId, file })));
    if (loads.some(({ status }) => status === 'fulfilled')) setFailure(undefined);
    await refresh();
  });
  if (!answer) return null;
  const { plugins, stock } = answer;
  const listed = plugins.filter(({ atStart }) => atStart).map(({ file }) => file);

  const attempt = async (work: () => Promise<unknown>) => {
    setFailure(undefined);
    await work().catch((error) => setFailure(messageOf(error)));
    await refresh();
  };
  const setList = (files: string[]) => changeSettings(sessionId, { scripts: { plugins: [...new Set(files)] } });
  const load = (file: string) => call('perl.loadPlugin', { sessionId, file });
  const add = (file: string) => attempt(() => setList([...listed, file]).then(() => load(file)));
  const addFile = async () => {
    const filters = [{ name: 'Perl plugins', extensions: ['pl'] }];
    const file = await desktop.choosePath({ kind: 'open', title: 'Choose a plugin', filters });
    if (file) await add(file);
  };

  const actionsOf = ({ file, name, loaded, needsFolder }: PluginEntry): PluginActions => {
    const others = listed.filter((other) => other !== file);
    return {
      load: dormant ? undefined : () => attempt(() => load(file)),
      keep: () => add(file),
      switch: (enabled) => attempt(() => call('perl.switchPlugin', { sessionId, name, enabled })),
      help: () => call('perl.pluginHelp', { sessionId, name }),
      move: (steps) => attempt(() => setList(others.toSpliced(listed.indexOf(file) + steps, 0, file))),
      async remove() {
        await attempt(() => setList(others));
        const rest = loaded ? ' It stays loaded until the scripts are loaded again.' : '';
        toast(`${name} no longer loads with this world.${rest}`, {
          action: { label: 'Undo', run: () => attempt(() => setList(listed)) },
        });
      },
      allowFolder: () =>
        attempt(async () => {
          const { shell, folders } = await call('grants.get', { sessionId });
          await call('grants.set', { sessionId, shell, folders: [...folders, needsFolder ?? ''] });
          await load(file);
        }),
    };
  };

  const choices: MenuEntry[] = [
    ...stock.map(({ name, description }) => ({
      label: `${name}: ${description}`,
      disabled: plugins.some((plugin) => plugin.name === name && plugin.atStart),
      onSelect: () => add(name),
    })),
    'separator',
    { label: 'From a File…', icon: FolderOpen, onSelect: addFile },
  ];
  const addButton = (
    <Menu items={choices}>
      <Button icon={Plus}>Add a Plugin</Button>
    </Menu>
  );
  if (plugins.length === 0) {
    return (
      <EmptyState icon={Puzzle} title="No plugins yet" action={addButton}>
        A plugin is a ready-made set of rules and Perl functions, such as walking with the keypad.
      </EmptyState>
    );
  }
  const isExplained = plugins.some(({ problem }) => problem === failure);
  return (
    <Group title="Plugins" hint="They load in this order when the world opens. Their rules come after the world's own.">
      <ul className="perl-list" aria-label="Plugins">
        {plugins.map((plugin, position) => (
          <PluginRow
            key={plugin.file}
            plugin={plugin}
            isFirst={position === 0}
            isLast={position === listed.length - 1}
            actions={actionsOf(plugin)}
          />
        ))}
      </ul>
      {failure && !isExplained && <Callout tone="error">{failure}</Callout>}
      <div className="row">
        {addButton}
        {!dormant && (
          <Button icon={RotateCw} onClick={() => attempt(() => call('perl.reload', { sessionId }))}>
            Reload Perl Scripts
          </Button>
        )}
      </div>
    </Group>
  );
}

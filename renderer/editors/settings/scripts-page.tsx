import { FolderOpen, FolderPlus, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Grants } from '../../../shared/protocol/sessions';
import type { SessionProps } from '../../app/feature';
import { useSection } from '../../app/use-section';
import { desktop } from '../../bridge/desktop';
import { call } from '../../bridge/engine';
import { Button, IconButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { NumberInput, Switch } from '../../ui/inputs';
import { toastError } from '../../ui/toast';
import { CodeField } from '../code/code-field';
import { BrowseButton, Group, TextSetting } from './controls';

export function ScriptsPage({ sessionId }: SessionProps) {
  const { values: scripts, change } = useSection(sessionId, 'scripts');
  const [source, setSource] = useState(scripts.tintinSource);
  return (
    <>
      <Group title="Scripts" hint="They run when the world opens. You need none: rules do most things without code.">
        <TextSetting
          mono
          label="Perl script"
          value={scripts.perlFile}
          onChange={(perlFile) => change({ perlFile: perlFile.trim() })}
          beside={
            <BrowseButton what="Perl script" extensions={['pl', 'pm']} onChoose={(perlFile) => change({ perlFile })} />
          }
        />
        <TextSetting
          mono
          label="TinTin++ script"
          value={scripts.tintinFile}
          onChange={(tintinFile) => change({ tintinFile: tintinFile.trim() })}
          beside={
            <BrowseButton
              what="TinTin++ script"
              extensions={['tin', 'tt']}
              onChoose={(tintinFile) => change({ tintinFile })}
            />
          }
        />
        <Field label="TinTin++ commands" hint="Variables, functions and settings that are kept in the world itself.">
          <CodeField
            label="TinTin++ commands"
            language="tintin"
            value={source}
            onChange={setSource}
            onBlur={() => source !== scripts.tintinSource && change({ tintinSource: source })}
          />
        </Field>
        <Field
          label="Stop a script after this many seconds"
          hint="Kiln names the rule that ran too long, and play goes on."
        >
          <NumberInput
            min={0.1}
            max={3600}
            step="any"
            value={scripts.timeLimitSeconds}
            onChange={(timeLimitSeconds) => change({ timeLimitSeconds })}
          />
        </Field>
      </Group>
      <GrantsGroup sessionId={sessionId} />
    </>
  );
}

function GrantsGroup({ sessionId }: SessionProps) {
  const [grants, setGrants] = useState<Grants>();
  const [ownFolder, setOwnFolder] = useState('');
  useEffect(() => {
    call('session.folder', { sessionId }).then(setOwnFolder, toastError);
    call('grants.get', { sessionId }).then(setGrants, toastError);
  }, [sessionId]);
  if (!grants) return null;

  const change = (changed: Partial<Grants>) =>
    call('grants.set', { sessionId, ...grants, ...changed })
      .then(() => call('grants.get', { sessionId }))
      .then(setGrants, toastError);

  const addFolder = async () => {
    const folder = await desktop.choosePath({ kind: 'folder', title: 'Choose a folder that scripts may use' });
    if (folder && !grants.folders.includes(folder)) await change({ folders: [...grants.folders, folder] });
  };

  return (
    <Group
      title="What scripts may do"
      hint="Scripts can use files in this world's own folder. Allow more only for scripts that you trust."
    >
      <Switch
        label="Run programs"
        hint="A script that can run programs can do anything that you can do on this computer."
        checked={grants.shell}
        onChange={(shell) => change({ shell })}
      />
      <ul className="editor-items" aria-label="Allowed folders">
        <li>
          <span className="mono grow truncate" title={ownFolder}>
            {ownFolder}
          </span>
          <span className="editor-tag">The world's own</span>
          <IconButton
            small
            icon={FolderOpen}
            label="Show the world's folder"
            onClick={() => desktop.showInFolder(ownFolder).catch(toastError)}
          />
        </li>
        {grants.folders.map((folder) => (
          <li key={folder}>
            <span className="mono grow truncate">{folder}</span>
            <IconButton
              small
              icon={Trash2}
              label={`Stop allowing ${folder}`}
              onClick={() => change({ folders: grants.folders.filter((other) => other !== folder) })}
            />
          </li>
        ))}
      </ul>
      <div>
        <Button icon={FolderPlus} onClick={() => addFolder().catch(toastError)}>
          Allow a Folder…
        </Button>
      </div>
    </Group>
  );
}

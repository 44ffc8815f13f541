import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { ImportPreview, ImportSource } from '../../shared/protocol/transfer';
import { getSession, useSessions } from '../app/sessions';
import { useWorlds } from '../app/worlds';
import { call, tell } from '../bridge/engine';
import { charsetOptions } from '../editors/charsets';
import { fileName } from '../editors/rules/rows';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { Select } from '../ui/inputs';
import { toast } from '../ui/toast';
import { Notes } from './notes';
import { allIds, RulePicker, selectionOf } from './rule-picker';
import '../editors/editors.css';
import './transfer.css';

interface ImportProps extends Closable {
  source: ImportSource;
  /** The world that the rules are meant for, if the player came from its editor. */
  sessionId?: string;
}

const NEW_WORLD = 'new';
const CHARSETS = [{ value: '', label: 'Recognise it' }, ...charsetOptions()];

export default function ImportDialog({ source, sessionId, onClose }: ImportProps) {
  const [charset, setCharset] = useState('');
  const [preview, setPreview] = useState<ImportPreview>();
  const [failure, setFailure] = useState<string>();
  const [picked, setPicked] = useState(new Set<string>());
  const [chosenTarget, setTarget] = useState(sessionId && `session ${sessionId}`);
  const [busy, setBusy] = useState(false);
  const targets = useTargets();
  const activeId = useSessions((state) => state.activeId);
  const target = chosenTarget ?? (preview?.rulesOnly && activeId ? `session ${activeId}` : NEW_WORLD);

  useEffect(() => {
    let current = true;
    setPreview(undefined);
    setFailure(undefined);
    call('import.preview', { source, charset: charset || undefined }).then(
      (read) => {
        if (!current) return;
        setPreview(read);
        setPicked(allIds(read.rules));
      },
      (error) => current && setFailure(messageOf(error)),
    );
    return () => {
      current = false;
    };
  }, [source, charset]);

  async function apply() {
    if (!preview || busy) return;
    setBusy(true);
    try {
      await importInto(target, preview, picked);
      onClose();
    } catch (error) {
      setFailure(messageOf(error));
      setBusy(false);
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!preview || (target !== NEW_WORLD && picked.size === 0)}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog
      size="large"
      title={`Import ${'path' in source ? fileName(source.path) : source.name}`}
      footer={footer}
      onSubmit={apply}
      onClose={onClose}
    >
      <div className="stack">
        {failure && <Callout tone="error">{`${failure}\nNothing was changed.`}</Callout>}
        <div className="columns">
          {preview && (
            <Field label="Import as">
              <Select
                options={[{ value: NEW_WORLD, label: 'A new world' }, ...targets]}
                value={target}
                onChange={setTarget}
              />
            </Field>
          )}
          <Field label="Charset of the file">
            <Select options={CHARSETS} value={charset} onChange={setCharset} />
          </Field>
        </div>
        {preview && (
          <>
            <Facts preview={preview} asWorld={target === NEW_WORLD} />
            <RulePicker rules={preview.rules} picked={picked} onChange={setPicked} />
            <Notes
              tone="warning"
              title="Problems in the file"
              notes={preview.warnings.map(({ path, line, message }) => `${fileName(path)}, line ${line}: ${message}`)}
            />
            {target === NEW_WORLD ? (
              <Notes tone="info" title="Good to know" notes={preview.notes} />
            ) : (
              <Callout>
                The rules are added after the world's own, and may do whatever you have allowed its scripts. Its
                settings stay as they are.
              </Callout>
            )}
          </>
        )}
      </div>
    </Dialog>
  );
}

/** The open worlds, then the others of the library. */
function useTargets() {
  const sessions = useSessions((state) => state.sessions);
  const closed = (useWorlds() ?? []).filter(
    ({ id, problem }) => !problem && !sessions.some(({ worldId }) => worldId === id),
  );
  return [
    ...sessions.map(({ id, name }) => ({ value: `session ${id}`, label: `Rules for ${name}` })),
    ...closed.map(({ id, name }) => ({ value: `world ${id}`, label: `Rules for ${name}` })),
  ];
}

async function importInto(
  target: string,
  { token, name, address, rules }: ImportPreview,
  picked: ReadonlySet<string>,
): Promise<void> {
  const only = selectionOf(rules, picked);
  if (target === NEW_WORLD) {
    const worldId = await call('import.apply', { token, only });
    const action = address ? { label: 'Play', run: () => tell('world.play', { worldId }) } : undefined;
    toast(`${name} is now among your worlds.`, { tone: 'success', action });
    return;
  }
  const [type, id = ''] = target.split(' ');
  const session = type === 'world' ? await call('world.edit', { worldId: id }) : getSession(id);
  if (!session) throw new Error('That world has been closed.');
  try {
    await call('import.apply', { token, only, sessionId: session.id });
  } finally {
    if (type === 'world' && session.dormant) tell('session.close', { sessionId: session.id });
  }
  toast(`Added ${picked.size} ${picked.size === 1 ? 'rule' : 'rules'} to ${session.name}.`, { tone: 'success' });
}

/** What the file brings beside its rules. */
function Facts({ preview, asWorld }: { preview: ImportPreview; asWorld: boolean }) {
  const { name, address, characters, plugins, files, variables, commandLines, rooms, rulesOnly } = preview;
  const facts = {
    ...(asWorld && { Name: name, Address: address, Characters: characters.join(', '), 'Rooms on its map': rooms }),
    ...((asWorld || rulesOnly) && { Plugins: plugins.map(fileName).join(', '), 'Permanent variables': variables }),
    'Files to copy': files.join(', '),
    'TinTin++ commands':
      commandLines && `${commandLines} ${commandLines === 1 ? 'line' : 'lines'}, run whenever the world opens`,
  };
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

import { KeyRound, Plus, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { SessionProps } from '../../app/feature';
import { useSection } from '../../app/use-section';
import { call } from '../../bridge/engine';
import { Button, IconButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { Select, TextInput } from '../../ui/inputs';
import { toastError } from '../../ui/toast';
import { Group } from './controls';

const STYLES = [
  { value: 'none', label: 'I log in myself' },
  { value: 'diku', label: 'Send the name, then the password (Diku and most MUDs)' },
  { value: 'lp', label: 'Send "connect NAME PASSWORD" (LP, MUSH, MUX and MOO)' },
] as const;

export function CharactersPage({ sessionId }: SessionProps) {
  const {
    values: { style, characters },
    change,
  } = useSection(sessionId, 'login');
  const setPassword = (character: string, password: string) =>
    call('settings.setPassword', { sessionId, character, password });
  const others = (name: string) => characters.filter((character) => character.name !== name);

  async function add(name: string, password: string) {
    if (password) await setPassword(name, password);
    // Someone who adds their first character wants to be logged in.
    await change({
      characters: [...characters, { name }],
      style: style === 'none' && characters.length === 0 ? 'diku' : style,
    });
  }

  async function remove(name: string) {
    await setPassword(name, '');
    await change({ characters: others(name) });
  }

  return (
    <>
      <Group title="Logging in">
        <Field label="When I connect" hint="For any other kind of login, use a hook or a trigger.">
          <Select options={STYLES} value={style} onChange={(value) => change({ style: value })} />
        </Field>
      </Group>
      <Group title="Characters" hint="Passwords are kept apart from the world, and never go into exports or logs.">
        {characters.length > 0 && (
          <ul className="editor-items">
            {characters.map((character, position) => (
              <CharacterRow
                key={character.name}
                sessionId={sessionId}
                name={character.name}
                onMakeDefault={
                  position > 0 ? () => change({ characters: [character, ...others(character.name)] }) : undefined
                }
                onPassword={(password) => setPassword(character.name, password)}
                onRemove={() => remove(character.name).catch(toastError)}
              />
            ))}
          </ul>
        )}
        <NewCharacter taken={characters.map(({ name }) => name)} onAdd={add} />
      </Group>
    </>
  );
}

interface CharacterRowProps extends SessionProps {
  name: string;
  onMakeDefault?(): void;
  onPassword(password: string): Promise<void>;
  onRemove(): void;
}

function CharacterRow({ sessionId, name, onMakeDefault, onPassword, onRemove }: CharacterRowProps) {
  const [hasPassword, setHasPassword] = useState<boolean>();
  const [password, setPassword] = useState<string>();
  useEffect(() => {
    call('settings.hasPassword', { sessionId, character: name }).then(setHasPassword, toastError);
  }, [sessionId, name]);

  async function save() {
    await onPassword(password ?? '');
    setHasPassword(await call('settings.hasPassword', { sessionId, character: name }));
    setPassword(undefined);
  }

  return (
    <li>
      <strong className="truncate">{name}</strong>
      {password === undefined ? (
        <>
          <span className="muted grow">
            {hasPassword === undefined ? '' : hasPassword ? 'Password saved' : 'No password'}
          </span>
          {onMakeDefault ? (
            <Button small variant="ghost" aria-label={`Make Default: ${name}`} onClick={onMakeDefault}>
              Make Default
            </Button>
          ) : (
            <span className="editor-tag">Default</span>
          )}
          <IconButton small icon={KeyRound} label={`Change the password of ${name}`} onClick={() => setPassword('')} />
          <IconButton small icon={Trash2} label={`Remove ${name}`} onClick={onRemove} />
        </>
      ) : (
        <form
          className="row grow"
          onSubmit={(event) => {
            event.preventDefault();
            save().catch(toastError);
          }}
        >
          <TextInput
            autoFocus
            type="password"
            aria-label={`New password of ${name}`}
            placeholder="Empty to forget it"
            value={password}
            onChange={setPassword}
          />
          <Button type="submit">Save</Button>
          <Button variant="ghost" onClick={() => setPassword(undefined)}>
            Cancel
          </Button>
        </form>
      )}
    </li>
  );
}

function NewCharacter({ taken, onAdd }: { taken: string[]; onAdd(name: string, password: string): Promise<void> }) {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const [problem, setProblem] = useState<string>();

  async function add() {
    const trimmed = name.trim();
    if (!trimmed) return setProblem("Enter the character's name.");
    if (taken.includes(trimmed)) return setProblem(`${trimmed} is already in the list.`);
    await onAdd(trimmed, password);
    setName('');
    setPassword('');
  }

  return (
    <form
      className="new-character"
      onSubmit={(event) => {
        event.preventDefault();
        setProblem(undefined);
        add().catch(toastError);
      }}
    >
      <Field label="Character name" error={problem}>
        <TextInput value={name} onChange={setName} />
      </Field>
      <Field label="Password">
        <TextInput type="password" value={password} onChange={setPassword} />
      </Field>
      <Button type="submit" icon={Plus}>
        Add Character
      </Button>
    </form>
  );
}

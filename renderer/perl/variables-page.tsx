import { Plus, RotateCw, Trash2 } from 'lucide-react';
import { type FormEvent, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { PermanentVariable } from '../../shared/protocol/perl';
import { isVariableName } from '../../shared/world/scripts';
import type { SessionProps } from '../app/feature';
import { changeSettings } from '../app/settings';
import { call } from '../bridge/engine';
import { Group } from '../editors/settings/controls';
import { Button, IconButton } from '../ui/button';
import { Field } from '../ui/field';
import { TextArea, TextInput } from '../ui/inputs';
import { toast, toastError } from '../ui/toast';
import { useAnswer } from './use-answer';
import './perl.css';

const MOST_ROWS = 10;

export default function VariablesPage({ sessionId }: SessionProps) {
  const [variables, refresh] = useAnswer('perl.variables', sessionId);
  if (!variables) return null;
  const names = variables.map(({ name }) => name);
  const setNames = (permanentVariables: string[]) =>
    changeSettings(sessionId, { scripts: { permanentVariables } }).then(refresh, toastError);
  const remove = (name: string) => {
    void setNames(names.filter((other) => other !== name));
    toast(`${name} is no longer kept.`, { action: { label: 'Undo', run: () => setNames(names) } });
  };
  return (
    <Group
      title="Permanent variables"
      hint="Perl variables that keep their values from one visit to the next. A value is written in Perl: 250, 'text' or (1, 2)."
    >
      {variables.length > 0 && (
        <ul className="perl-list" aria-label="Permanent variables">
          {variables.map((variable) => (
            <VariableRow
              key={variable.name}
              variable={variable}
              save={(value) => call('perl.setVariable', { sessionId, name: variable.name, value }).then(refresh)}
              remove={() => remove(variable.name)}
            />
          ))}
        </ul>
      )}
      <NewVariable names={names} add={(name) => setNames([...names, name])} />
      {variables.length > 0 && (
        <div>
          <Button icon={RotateCw} onClick={refresh}>
            Show the Latest Values
          </Button>
        </div>
      )}
    </Group>
  );
}

interface VariableRowProps {
  variable: PermanentVariable;
  save(value: string): Promise<void>;
  remove(): void;
}

function VariableRow({ variable: { name, value }, save, remove }: VariableRowProps) {
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  const shown = draft ?? value;
  const commit = async () => {
    try {
      if (shown !== value) await save(shown);
      setDraft(undefined);
      setError(undefined);
    } catch (failure) {
      setError(messageOf(failure));
    }
  };
  return (
    <li className="perl-variable">
      <Field label={name} error={error} className="grow">
        <TextArea
          mono
          rows={Math.min(MOST_ROWS, shown.split('\n').length)}
          value={shown}
          onChange={setDraft}
          onBlur={commit}
        />
      </Field>
      <IconButton icon={Trash2} label={`Stop keeping ${name}`} onClick={remove} />
    </li>
  );
}

function NewVariable({ names, add }: { names: string[]; add(name: string): void }) {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const name = text.trim().replace(/^(?=\w)/, '$');
    if (!isVariableName(name)) setError('Give a name such as $gold, @route or %bag.');
    else if (names.includes(name)) setError(`${name} is kept already.`);
    else {
      add(name);
      setText('');
      setError(undefined);
    }
  };
  return (
    <form onSubmit={submit}>
      <Field label="Keep a variable" error={error}>
        <div className="row">
          <TextInput mono placeholder="$gold" value={text} onChange={setText} />
          <Button type="submit" icon={Plus}>
            Add
          </Button>
        </div>
      </Field>
    </form>
  );
}

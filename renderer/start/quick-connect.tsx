import './quick-connect.css';
import { type SyntheticEvent, useState } from 'react';
import { messageOf } from '../../shared/problem';
import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { Switch, TextInput } from '../ui/inputs';
import { parseAddress } from './address';
import { play } from './play';

export function QuickConnect({ onOpened }: { onOpened?(): void }) {
  const [text, setText] = useState('');
  const [tls, setTls] = useState(false);
  const [problem, setProblem] = useState<string>();
  const connect = (event: SyntheticEvent) => {
    event.preventDefault();
    const address = parseAddress(text);
    if ('problem' in address) return setProblem(address.problem);
    play('world.quickConnect', { ...address, tls: tls || address.tls }).then(onOpened, (error) =>
      setProblem(messageOf(error)),
    );
  };
  const change = (typed: string) => {
    setText(typed);
    setProblem(undefined);
  };
  return (
    <form className="quick-connect" aria-label="Quick connect" onSubmit={connect}>
      <Field label="Address" error={problem}>
        <TextInput placeholder="mud.example.org:4000" value={text} onChange={change} />
      </Field>
      <Switch label="Secure (TLS)" checked={tls} onChange={setTls} />
      <Button type="submit">Connect</Button>
    </form>
  );
}

import { useState } from 'react';
import { messageOf } from '../../shared/problem';
import { call } from '../bridge/engine';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { Switch, TextInput } from '../ui/inputs';
import { hostProblem, portProblem, splitAddress } from './settings/address';
import './editors.css';

export default function NewWorldDialog({ onClose }: Closable) {
  const [form, setForm] = useState({ name: '', host: '', port: '', tls: false });
  const [tried, setTried] = useState(false);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const address = { ...form, ...splitAddress(form.host) };
  const problems = { host: hostProblem(address.host), port: portProblem(address.port) };

  async function create(play: boolean) {
    setTried(true);
    if (busy || problems.host || problems.port) return;
    setBusy(true);
    try {
      const connection = { host: address.host, port: Number(address.port), tls: address.tls };
      const worldId = await call('world.create', { settings: { name: form.name.trim() || address.host, connection } });
      if (play) await call('world.play', { worldId });
      onClose();
    } catch (error) {
      setFailure(messageOf(error));
      setBusy(false);
    }
  }

  const footer = (
    <>
      <Button onClick={() => create(false)}>Save</Button>
      <Button type="submit" variant="primary">
        Save and Connect
      </Button>
    </>
  );
  return (
    <Dialog
      title="New world"
      description="A world is one game, with your rules and settings for it. The game's website gives its host and port."
      footer={footer}
      onSubmit={() => create(true)}
      onClose={onClose}
    >
      <div className="stack">
        <Field label="Name">
          <TextInput
            autoFocus
            placeholder="What you call this game"
            value={form.name}
            onChange={(name) => setForm({ ...form, name })}
          />
        </Field>
        <div className="address-fields">
          <Field label="Host" error={tried && problems.host}>
            <TextInput
              placeholder="mud.example.org"
              value={form.host}
              onChange={(host) => setForm({ ...form, host })}
              onBlur={() => setForm(address)}
            />
          </Field>
          <Field label="Port" error={tried && problems.port}>
            <TextInput
              inputMode="numeric"
              placeholder="4000"
              value={form.port}
              onChange={(port) => setForm({ ...form, port })}
            />
          </Field>
        </div>
        <Switch
          label="Encrypt with TLS"
          hint="Only if the game offers it. It usually has a port of its own."
          checked={form.tls}
          onChange={(tls) => setForm({ ...form, tls })}
        />
        {failure && <Callout tone="error">{failure}</Callout>}
      </div>
    </Dialog>
  );
}

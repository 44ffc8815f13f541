import { FileText } from 'lucide-react';
import { useRef, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { SessionProps } from '../app/feature';
import { useSession } from '../app/sessions';
import { getSettings } from '../app/settings';
import { call } from '../bridge/engine';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { NumberInput, TextArea, TextInput } from '../ui/inputs';
import { readTextFile } from './text-file';

interface SendLinesProps extends SessionProps, Closable {
  /** Makes the dialog the question before a large paste. */
  paste?: { text: string; insert(text: string): void };
}

export default function SendLinesDialog({ sessionId, paste, onClose }: SendLinesProps) {
  const pace = getSettings(sessionId)?.commands;
  const isConnected = useSession(sessionId)?.state === 'connected';
  const chooser = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(paste?.text ?? '');
  const [before, setBefore] = useState('');
  const [after, setAfter] = useState('');
  const [linesAtATime, setLinesAtATime] = useState(pace?.linesAtATime ?? 1);
  const [delaySeconds, setDelaySeconds] = useState(pace?.sendDelaySeconds ?? 0);
  const [error, setError] = useState<string>();

  const lines = text ? text.replace(/\n$/, '').split('\n') : [];
  const count = `${lines.length.toLocaleString()} ${lines.length === 1 ? 'Line' : 'Lines'}`;
  const fail = (cause: unknown) => setError(messageOf(cause));
  const send = () => {
    const framed = lines.map((line) => before + line + after);
    call('session.sendLines', { sessionId, lines: framed, linesAtATime, delaySeconds }).then(onClose, fail);
  };
  const load = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    setError(undefined);
    if (file) readTextFile(file).then(setText, fail);
    input.value = '';
  };
  const insert = () => {
    paste?.insert(text);
    onClose();
  };
  const footer = (
    <>
      {paste ? (
        <Button onClick={insert}>Put in the Input Line</Button>
      ) : (
        <Button icon={FileText} onClick={() => chooser.current?.click()}>
          Choose a File…
        </Button>
      )}
      <span className="grow" />
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={lines.length === 0 || !isConnected}>
        Send {count}
      </Button>
    </>
  );
  return (
    <Dialog
      title={paste ? 'Send this large paste?' : 'Send a file or many lines'}
      description="Each line goes to the game as it is: no alias or script runs on it."
      footer={footer}
      onClose={onClose}
      onSubmit={send}
    >
      <div className="stack">
        {!isConnected && <Callout tone="warning">This world is not connected. Connect it to send.</Callout>}
        <Field label="Lines" error={error}>
          <TextArea mono rows={10} wrap="off" value={text} onChange={setText} />
        </Field>
        <div className="columns">
          <Field label="Before each line">
            <TextInput mono value={before} onChange={setBefore} />
          </Field>
          <Field label="After each line">
            <TextInput mono value={after} onChange={setAfter} />
          </Field>
          <Field label="Lines at a time">
            <NumberInput min={1} max={10_000} value={linesAtATime} onChange={setLinesAtATime} />
          </Field>
          <Field label="Seconds between">
            <NumberInput min={0} max={3600} step="any" value={delaySeconds} onChange={setDelaySeconds} />
          </Field>
        </div>
      </div>
      <input ref={chooser} type="file" hidden onChange={({ target }) => load(target)} />
    </Dialog>
  );
}

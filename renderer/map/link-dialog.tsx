import { useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { RoomSummary } from '../../shared/protocol/map';
import { call } from '../bridge/engine';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { Switch, TextInput } from '../ui/inputs';
import { RoomSearch } from './room-search';

/** For the exits that cannot be dragged: stairs, portals, and ways into other areas. */
export default function LinkDialog({ sessionId, vnum, onClose }: { sessionId: string; vnum: number } & Closable) {
  const [name, setName] = useState('');
  const [target, setTarget] = useState<RoomSummary>();
  const [both, setBoth] = useState(true);
  const [problem, setProblem] = useState<string>();
  const add = () => {
    if (!target) return;
    const edit = { type: 'link', vnum, to: target.vnum, name, both } as const;
    call('map.edit', { sessionId, edit }).then(onClose, (error) => setProblem(messageOf(error)));
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" disabled={!target}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog title="Add an exit" size="small" footer={footer} onClose={onClose} onSubmit={add}>
      <div className="stack map-link-form">
        <Field label="Exit" hint="What you type to take it, such as: up, or enter portal" error={problem}>
          <TextInput required value={name} onChange={setName} />
        </Field>
        <div className="field">
          <span className="field-label">{target ? `Leads to ${target.name}` : 'Leads to'}</span>
          <RoomSearch sessionId={sessionId} label="Find the room" onPick={setTarget} />
        </div>
        <Switch label="Add the way back" hint="Only a direction has one." checked={both} onChange={setBoth} />
      </div>
    </Dialog>
  );
}

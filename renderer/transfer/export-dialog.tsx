import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { RuleSelection } from '../../shared/protocol/transfer';
import { RULE_KINDS } from '../../shared/world/rules';
import { useSession } from '../app/sessions';
import { desktop } from '../bridge/desktop';
import { call } from '../bridge/engine';
import { listRules } from '../editors/rules/list-rules';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { Select } from '../ui/inputs';
import { toast, toastError } from '../ui/toast';
import { Notes } from './notes';
import { allIds, RulePicker, type RulesByKind, selectionOf } from './rule-picker';
import './transfer.css';

const FORMATS = [
  { value: 'kiln', label: 'Kiln (.kiln)' },
  { value: 'wrl', label: 'KildClient (.wrl)' },
  { value: 'tin', label: 'TinTin++ (.tin)' },
];
const SCOPES = [
  { value: 'world', label: 'The whole world' },
  { value: 'rules', label: 'Some of its rules' },
];

interface ExportProps extends Closable {
  sessionId: string;
  /** The rules to start with. Left out, the dialog starts on the whole world. */
  only?: RuleSelection;
}

export default function ExportDialog({ sessionId, only, onClose }: ExportProps) {
  const name = useSession(sessionId)?.name ?? '';
  const [format, setFormat] = useState('kiln');
  const [scope, setScope] = useState(only ? 'rules' : 'world');
  const [rules, setRules] = useState<RulesByKind>();
  const [picked, setPicked] = useState(new Set<string>());
  const [failure, setFailure] = useState<string>();
  const [written, setWritten] = useState<{ path: string; lost: string[] }>();

  useEffect(() => {
    listAllRules(sessionId).then((all) => {
      setRules(all);
      setPicked(only ? new Set(Object.values(only).flat()) : allIds(all));
    }, toastError);
  }, [sessionId, only]);

  async function write() {
    const stem = `${name.replace(/[\\/:*?"<>|]/g, ' ').trim()}${scope === 'rules' ? ' rules' : ''}`;
    const filters = [{ name: FORMATS.find(({ value }) => value === format)!.label, extensions: [format] }];
    const chosen = await desktop.choosePath({
      kind: 'save',
      title: `Export ${name}`,
      defaultPath: `${stem}.${format}`,
      filters,
    });
    if (!chosen) return;
    const path = /\.(?:kiln|wrl|tin)$/i.test(chosen) ? chosen : `${chosen}.${format}`;
    const selection = scope === 'rules' && rules ? selectionOf(rules, picked) : undefined;
    // The file dialog has asked about replacing the name that it gave, and not about one with an extension added.
    const lost = await call('export.write', { sessionId, path, only: selection, replace: path === chosen });
    if (lost.length > 0) return setWritten({ path, lost });
    toast(`Exported to ${path}`, {
      tone: 'success',
      action: { label: 'Show', run: () => void desktop.showInFolder(path).catch(toastError) },
    });
    onClose();
  }

  if (written) {
    const done = (
      <Button autoFocus variant="primary" onClick={onClose}>
        Done
      </Button>
    );
    return (
      <Dialog title={`Exported ${name}`} description={written.path} footer={done} onClose={onClose}>
        <Notes tone="warning" title="What the file does not hold" notes={written.lost} />
      </Dialog>
    );
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={scope === 'rules' && picked.size === 0}>
        Export…
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Export ${name}`}
      description="Passwords are never exported."
      footer={footer}
      onSubmit={() => write().catch((error) => setFailure(messageOf(error)))}
      onClose={onClose}
    >
      <div className="stack">
        <div className="columns">
          <Field label="What to export">
            <Select options={SCOPES} value={scope} onChange={setScope} />
          </Field>
          <Field label="Format">
            <Select options={FORMATS} value={format} onChange={setFormat} />
          </Field>
        </div>
        {scope === 'rules' && rules && <RulePicker rules={rules} picked={picked} onChange={setPicked} />}
        {failure && <Callout tone="error">{failure}</Callout>}
      </div>
    </Dialog>
  );
}

async function listAllRules(sessionId: string): Promise<RulesByKind> {
  const lists = await Promise.all(RULE_KINDS.map((kind) => listRules(sessionId, kind)));
  return Object.fromEntries(
    RULE_KINDS.map((kind, index) => [kind, lists[index]!.map(({ rule }) => rule)]),
  ) as RulesByKind;
}

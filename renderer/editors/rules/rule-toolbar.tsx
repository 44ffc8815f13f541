import { Copy, Download, Plus, Redo2, Trash2, Undo2, Upload } from 'lucide-react';
import { useStore } from 'zustand';
import { useSection } from '../../app/use-section';
import { exportRules, importFile } from '../../transfer/open';
import { Button, IconButton } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { Switch } from '../../ui/inputs';
import { toastError } from '../../ui/toast';
import { KINDS } from './kinds';
import type { RuleBook } from './rule-book';

interface RuleToolbarProps {
  book: RuleBook;
  /** The selected rules. */
  ids: string[];
  onAdd(): void;
  onRemove(): void;
}

export function RuleToolbar({ book, ids, onAdd, onRemove }: RuleToolbarProps) {
  const { sessionId, kind } = book;
  const { values: switches, change: changeSwitches } = useSection(sessionId, 'switches');
  const canUndo = useStore(book.store, ({ undo, draft }) => undo.length > 0 || draft !== undefined);
  const canRedo = useStore(book.store, ({ redo }) => redo.length > 0);
  const switchLabel = `Use ${KINDS[kind].title.toLowerCase()}`;
  const none = ids.length === 0;

  async function exportSelected() {
    await book.save();
    await exportRules(sessionId, { [kind]: ids });
  }

  return (
    <>
      <div className="rule-toolbar">
        <Button variant="primary" icon={Plus} onClick={onAdd}>
          New {kind.replace(/^./, (initial) => initial.toUpperCase())}
        </Button>
        <IconButton icon={Copy} label="Duplicate" disabled={none} onClick={() => book.duplicate(ids)} />
        <IconButton icon={Trash2} label="Delete" disabled={none} onClick={onRemove} />
        <span className="rule-undo">
          <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => book.travel('undo')} />
          <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => book.travel('redo')} />
        </span>
        <IconButton icon={Download} label="Import rules…" onClick={() => importFile(sessionId).catch(toastError)} />
        <IconButton
          icon={Upload}
          label="Export selected rules…"
          disabled={none}
          onClick={() => exportSelected().catch(toastError)}
        />
        <span className="grow" />
        <Switch label={switchLabel} checked={switches[kind]} onChange={(on) => changeSwitches({ [kind]: on })} />
      </div>
      {!switches[kind] && (
        <Callout tone="warning">
          No {kind} of this world runs until you switch "{switchLabel}" on again.
        </Callout>
      )}
    </>
  );
}

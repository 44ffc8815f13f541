import { FolderSearch } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { ImportPreview } from '../../shared/protocol/transfer';
import { countRules } from '../../shared/protocol/transfer';
import { changePreferences } from '../app/preferences';
import { useWorlds } from '../app/worlds';
import { call } from '../bridge/engine';
import { describeCounts } from '../editors/rules/kinds';
import { fileName } from '../editors/rules/rows';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { EmptyState } from '../ui/empty-state';
import { toast, toastError } from '../ui/toast';
import { Notes } from './notes';
import { importFile } from './open';
import '../editors/editors.css';
import './transfer.css';

type Found = { path: string; preview: ImportPreview } | { path: string; preview?: undefined; failure: string };

async function findWorlds(): Promise<Found[]> {
  const paths = await call('import.findKildClient', {});
  const read = (path: string) =>
    call('import.preview', { source: { path } }).then(
      (preview) => ({ path, preview }),
      (error) => ({ path, failure: messageOf(error) }),
    );
  return Promise.all(paths.map(read));
}

/** Brings over all the worlds of KildClient's own folder. */
export default function KildClientDialog({ onClose }: Closable) {
  const [found, setFound] = useState<Found[]>();
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const [busy, setBusy] = useState(false);
  const worlds = useWorlds() ?? [];
  useEffect(() => {
    findWorlds().then(setFound, toastError);
  }, []);

  const isKnown = ({ name, address }: ImportPreview) =>
    worlds.some((world) => world.name === name && `${world.host}:${world.port}` === address);
  const chosen = (found ?? []).flatMap(({ path, preview }) =>
    preview && (choices[path] ?? !isKnown(preview)) ? [preview] : [],
  );

  async function apply() {
    setBusy(true);
    let imported = 0;
    for (const { token, name } of chosen) {
      await call('import.apply', { token }).then(
        () => imported++,
        (error) => toastError(error, `${name} was not imported.`),
      );
    }
    if (imported > 0)
      toast(`Imported ${imported} ${imported === 1 ? 'world' : 'worlds'} from KildClient.`, { tone: 'success' });
    if (imported === chosen.length) changePreferences({ offerKildClient: false });
    onClose();
  }

  function chooseFile() {
    onClose();
    importFile().catch(toastError);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={busy || chosen.length === 0} onClick={apply}>
        Import {chosen.length} {chosen.length === 1 ? 'World' : 'Worlds'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Import from KildClient"
      description="Kiln copies the worlds with their scripts. KildClient's own files stay as they are."
      footer={footer}
      onClose={onClose}
    >
      <div className="stack">
        {found?.length === 0 && (
          <EmptyState
            icon={FolderSearch}
            title="KildClient has no worlds on this computer"
            action={<Button onClick={chooseFile}>Choose a File…</Button>}
          >
            If you have a .wrl file from elsewhere, import that.
          </EmptyState>
        )}
        {found && found.length > 0 && (
          <ul className="editor-items">
            {found.map((item) => (
              <li key={item.path}>
                <label className="row grow">
                  <input
                    type="checkbox"
                    disabled={!item.preview}
                    checked={chosen.some((preview) => preview === item.preview)}
                    onChange={({ target }) => setChoices({ ...choices, [item.path]: target.checked })}
                  />
                  <span className="grow">
                    <strong>{item.preview?.name ?? fileName(item.path)}</strong>{' '}
                    <span className="muted">{item.preview?.address}</span>
                    <span className={`found-detail ${item.preview ? 'field-hint' : 'field-error'}`}>
                      {item.preview ? describeCounts(countRules(item.preview.rules)) : item.failure}
                    </span>
                  </span>
                  {item.preview && isKnown(item.preview) && <span className="editor-tag">Already here</span>}
                </label>
              </li>
            ))}
          </ul>
        )}
        <Notes
          tone="warning"
          title="Problems in the files"
          notes={chosen.flatMap(({ name, warnings }) =>
            warnings.map(({ line, message }) => `${name}, line ${line}: ${message}`),
          )}
        />
        <Notes
          tone="info"
          title="Good to know"
          notes={chosen.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`))}
        />
      </div>
    </Dialog>
  );
}

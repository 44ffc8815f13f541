// What the settings pages are made of.
import { FolderOpen } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { desktop } from '../../bridge/desktop';
import { Button } from '../../ui/button';
import { Field } from '../../ui/field';
import { TextInput } from '../../ui/inputs';
import { toastError } from '../../ui/toast';

export function Group({ title, hint, children }: { title: string; hint?: ReactNode; children: ReactNode }) {
  const id = useId();
  return (
    <section className="editor-group" aria-labelledby={id}>
      <div>
        <h3 id={id}>{title}</h3>
        {hint && <p className="field-hint">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

interface TextSettingProps extends Omit<ComponentProps<typeof TextInput>, 'onChange'> {
  label: string;
  hint?: ReactNode;
  /** Says what is wrong with a value, which is then not saved. */
  check?(value: string): string | undefined;
  onChange(value: string): Promise<unknown>;
  /** Stands to the right of the input. */
  beside?: ReactNode;
}

/** Saves on Enter and on leaving the field, so that half a file name or half a host never takes effect. */
export function TextSetting({ label, hint, check, value, onChange, beside, ...rest }: TextSettingProps) {
  const [draft, setDraft] = useState<string>();
  const problem = draft === undefined ? undefined : check?.(draft);

  async function save() {
    if (draft === undefined || problem) return;
    if (draft !== value) await onChange(draft);
    setDraft((latest) => (latest === draft ? undefined : latest));
  }

  return (
    <Field label={label} hint={hint} error={problem}>
      <div className="row">
        <TextInput
          value={draft ?? value}
          onChange={setDraft}
          onBlur={save}
          onKeyDown={({ key }) => key === 'Enter' && save()}
          {...rest}
        />
        {beside}
      </div>
    </Field>
  );
}

interface BrowseProps {
  /** What is being chosen: "Perl script". */
  what: string;
  extensions: string[];
  onChoose(path: string): void;
}

export function BrowseButton({ what, extensions, onChoose }: BrowseProps) {
  async function browse() {
    const filters = [
      { name: what, extensions },
      { name: 'All files', extensions: ['*'] },
    ];
    const path = await desktop.choosePath({ kind: 'open', title: `Choose a ${what}`, filters });
    if (path) onChoose(path);
  }
  return (
    <Button icon={FolderOpen} aria-label={`Browse for a ${what}`} onClick={() => browse().catch(toastError)}>
      Browse
    </Button>
  );
}

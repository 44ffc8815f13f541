import { useMemo, useState } from 'react';
import type { Span } from '../../shared/protocol/lab';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Field } from '../ui/field';
import { Switch, TextArea } from '../ui/inputs';
import { Tabs } from '../ui/tabs';
import { CheatSheet } from './cheat-sheet';
import { Explanation } from './explanation';
import { PatternInput } from './pattern-input';
import { Trials } from './trials';
import { MOST_LINES, type Studied, useRecentLines, useStudy } from './use-study';
import './lab.css';

interface LabProps extends Closable {
  /** The world whose recent output can be tried. */
  sessionId?: string;
  pattern?: string;
  ignoreCase?: boolean;
  /** The first sample lines. */
  subject?: string;
  /** Offers a button that hands the pattern back. */
  onUse?(pattern: string, ignoreCase: boolean): void;
}

const SOURCES = [
  { id: 'samples', title: 'Sample lines' },
  { id: 'recent', title: 'Recent output' },
] as const;

type Source = (typeof SOURCES)[number]['id'];

function faultWords({ error, pattern }: Studied): string | undefined {
  if (!error) return undefined;
  const place = error.offset >= pattern.length ? 'At the end' : `At character ${error.offset + 1}`;
  return `${place}: ${error.message}.`;
}

function RunawayWarning({ study, onTry }: { study: Studied; onTry(line: string): void }) {
  const { runaway, pattern, trials, lines } = study;
  if (!runaway && !trials.some(({ result }) => result === 'runaway')) return null;
  return (
    <Callout tone="warning">
      <div className="row">
        <div className="grow">
          <strong>This pattern can run away.</strong> On a line that nearly fits,{' '}
          {runaway ? <code>{pattern.slice(runaway.start, runaway.end)}</code> : 'it'} has so many ways to try that Kiln
          stops it. Avoid a repeat inside a repeat, and prefer <code>\w+</code> or <code>\d+</code> to <code>.*</code>.
        </div>
        {runaway && !lines.includes(runaway.line) && (
          <Button small onClick={() => onTry(runaway.line)}>
            Show Such a Line
          </Button>
        )}
      </div>
    </Callout>
  );
}

export default function LabDialog({ sessionId, onUse, onClose, ...first }: LabProps) {
  const [pattern, setPattern] = useState(first.pattern ?? '');
  const [ignoreCase, setIgnoreCase] = useState(first.ignoreCase ?? false);
  const [samples, setSamples] = useState(first.subject ?? '');
  const [source, setSource] = useState<Source>('samples');
  const [pointed, setPointed] = useState<Span[]>([]);
  const recent = useRecentLines(sessionId);
  const typed = useMemo(() => samples.split('\n').filter(Boolean).slice(0, MOST_LINES), [samples]);
  const lines = source === 'samples' ? typed : recent;
  const study = useStudy(pattern, ignoreCase, lines);
  const sound = study && !study.error && study.pattern !== '' ? study : undefined;

  const use = () => {
    onUse?.(pattern, ignoreCase);
    onClose();
  };
  const addSample = (line: string) => {
    setSamples([line, ...typed].join('\n'));
    setSource('samples');
  };
  const footer = onUse && (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!sound} onClick={use}>
        Use This Pattern
      </Button>
    </>
  );
  return (
    <Dialog size="full" flush title="Pattern lab" footer={footer} onClose={onClose}>
      <div className="lab">
        <div className="lab-top stack">
          <Field
            label="Pattern"
            error={study && faultWords(study)}
            hint="A PCRE pattern, read as triggers and aliases read it."
          >
            <PatternInput value={pattern} onChange={setPattern} study={study} pointed={pointed} />
          </Field>
          <Switch label="Ignore upper and lower case" checked={ignoreCase} onChange={setIgnoreCase} />
          {sound && <RunawayWarning study={sound} onTry={addSample} />}
        </div>
        <Tabs<Source> label="Lines to try" tabs={SOURCES} value={source} onChange={setSource}>
          {source === 'samples' && (
            <TextArea
              mono
              rows={4}
              wrap="off"
              aria-label="Sample lines"
              placeholder="Type or paste lines from the game"
              value={samples}
              onChange={setSamples}
            />
          )}
          {source === 'recent' && recent.length === 0 && (
            <p className="muted">Connect to a world and play a little, then open the lab again to try its lines.</p>
          )}
          {sound && sound.trials.length > 0 && (
            <Trials study={sound} bestFirst={source === 'recent'} onPoint={setPointed} />
          )}
        </Tabs>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the section scrolls, and the keyboard must reach it */}
        <section className="lab-words" aria-label="In words" tabIndex={0}>
          <h3>In words</h3>
          {sound && <Explanation pattern={sound.pattern} rows={sound.explanation} onPoint={setPointed} />}
          {study?.error && <p className="muted">Mend the underlined part of the pattern to see it explained.</p>}
          {study?.pattern === '' && <CheatSheet />}
        </section>
      </div>
    </Dialog>
  );
}

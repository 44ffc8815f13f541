import { useEffect, useState } from 'react';
import { messageOf } from '../../../shared/problem';
import type { RuleTrial } from '../../../shared/protocol/rules';
import type { Alias, Trigger } from '../../../shared/world/rules';
import { call } from '../../bridge/engine';
import { Field } from '../../ui/field';
import { TextArea, TextInput } from '../../ui/inputs';
import { captureReference } from './action-field';
import type { FormProps } from './form-props';

type Kind = 'trigger' | 'alias';

const WORDING = {
  trigger: { label: 'Try it on a line', placeholder: 'Paste a line from the game. Nothing is sent.' },
  alias: { label: 'Try it on a command', placeholder: 'Type as you would in the game. Nothing is sent.' },
};

/** The test line stays while the player goes from rule to rule, to see which of them takes it. */
const lastSample: Record<Kind, string> = { trigger: '', alias: '' };

export interface Trial {
  sample: string;
  setSample(sample: string): void;
  /** With the line that it is about, which lags behind the typing by one call. */
  result?: RuleTrial & { line: string };
}

/** Tries the rule as it stands in the form, saved or not, at every change. */
export function useTrial(
  kind: Kind,
  { sessionId, rule, fresh }: Pick<FormProps<Trigger | Alias>, 'sessionId' | 'rule' | 'fresh'>,
): Trial {
  const [sample, setSample] = useState(fresh ? fresh.sample : lastSample[kind]);
  const [result, setResult] = useState<Trial['result']>();
  useEffect(() => {
    let current = true;
    lastSample[kind] = sample;
    call('rules.try', { sessionId, kind, rule, line: sample })
      .catch((error): RuleTrial => ({ error: { message: messageOf(error), offset: 0 }, names: {}, commands: [] }))
      .then((trial) => current && setResult({ ...trial, line: sample }));
    return () => {
      current = false;
    };
  }, [sessionId, kind, rule, sample]);
  return { sample, setSample, result: rule.pattern ? result : undefined };
}

export function TestBox({
  kind,
  rule,
  trial: { sample, setSample, result },
}: {
  kind: Kind;
  rule: Trigger | Alias;
  trial: Trial;
}) {
  const Input = 'lines' in rule && rule.lines > 1 ? TextArea : TextInput;
  return (
    <div className="test-box">
      <Field label={WORDING[kind].label}>
        <Input mono placeholder={WORDING[kind].placeholder} value={sample} onChange={setSample} />
      </Field>
      <div role="status" aria-label="Result of the test">
        {result?.line &&
          !result.error &&
          (result.offsets ? (
            <Match rule={rule} {...result} offsets={result.offsets} />
          ) : (
            <p className="muted">No match.</p>
          ))}
      </div>
    </div>
  );
}

function Match({
  rule,
  line,
  offsets,
  names,
  commands,
}: RuleTrial & { rule: Trigger | Alias; line: string; offsets: number[] }) {
  const [start, end] = offsets;
  const groups = Array.from({ length: offsets.length / 2 - 1 }, (_, index) => index + 1);
  const nameOf = (group: number) => Object.keys(names).find((name) => names[name]!.includes(group));
  return (
    <dl className="facts">
      <dt>Matches</dt>
      <dd className="mono">
        {line.slice(0, start)}
        <mark>{line.slice(start, end)}</mark>
        {line.slice(end)}
      </dd>
      {groups.map((group) => (
        <div key={group}>
          <dt className="mono">
            {captureReference(rule.language, group)} {nameOf(group)}
          </dt>
          {offsets[group * 2]! < 0 ? (
            <dd className="muted">not set</dd>
          ) : (
            <dd className="mono">{line.slice(offsets[group * 2], offsets[group * 2 + 1])}</dd>
          )}
        </div>
      ))}
      <dt>{rule.language === 'commands' ? 'Would send' : 'Would run'}</dt>
      {commands.length > 0 ? <dd className="mono">{commands.join('\n')}</dd> : <dd className="muted">nothing</dd>}
    </dl>
  );
}

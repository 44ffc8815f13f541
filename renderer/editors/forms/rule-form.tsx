import { type ComponentType, useMemo } from 'react';
import { useStore } from 'zustand';
import type { RuleEntry } from '../../../shared/protocol/rules';
import type { Rule, RuleOwner } from '../../../shared/world/rules';
import { desktop } from '../../bridge/desktop';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { Field } from '../../ui/field';
import { NumberInput, TextInput } from '../../ui/inputs';
import { toastError } from '../../ui/toast';
import { lookOf } from '../rules/kinds';
import { fileName } from '../rules/rows';
import type { RuleBook } from '../rules/rule-book';
import { formatCost, formatHits, type RuleStats } from '../rules/stats';
import { AliasForm } from './alias-form';
import type { FormProps } from './form-props';
import { HookForm } from './hook-form';
import { MacroForm } from './macro-form';
import { TimerForm } from './timer-form';
import { TriggerForm } from './trigger-form';
import './forms.css';

const FORMS = { trigger: TriggerForm, alias: AliasForm, macro: MacroForm, timer: TimerForm, hook: HookForm };
/** More suggestions than this are no help, and a world may have thousands of names. */
const MOST_NAMES = 200;

export function RuleForm({ book, entry, stats = entry }: { book: RuleBook; entry: RuleEntry; stats?: RuleStats }) {
  const { id } = entry.rule;
  const { entries, draft, fresh } = useStore(book.store);
  const rule = useMemo(() => ({ ...entry.rule, ...(draft?.id === id && draft.fields) }) as Rule, [entry, draft, id]);
  const names = useMemo(
    () => [...new Set(entries?.map((other) => other.rule.name))].filter(Boolean).slice(0, MOST_NAMES),
    [entries],
  );
  const props: FormProps<Rule> = {
    sessionId: book.sessionId,
    rule,
    set: (fields) => book.change(id, fields),
    type: (fields) => book.change(id, fields, true),
    fresh: fresh?.id === id ? fresh : undefined,
  };
  const Form = FORMS[book.kind] as ComponentType<FormProps<Rule>>;
  const { lacks } = lookOf(book.kind);
  const lacking = !rule.enabled && (lacks(rule) ?? lacks(entry.rule));
  const { tintin } = rule;

  return (
    <section className="rule-form" aria-label={`The selected ${book.kind}`} onBlur={() => book.save()}>
      <Origin owner={entry.owner} />
      <Form {...props} />
      <div className="columns">
        <Field label="Group name" hint="Optional. Rules with one name are switched on and off together.">
          <TextInput list="rule-group-names" value={rule.name} onChange={(name) => props.type({ name })} />
        </Field>
        {tintin && 'pattern' in rule && (
          <Field label={`Priority of this #${tintin.command}`} hint="TinTin++ tries the lowest number first.">
            <NumberInput
              step="any"
              value={tintin.priority}
              onChange={(priority) => props.type({ tintin: { ...tintin, priority } })}
            />
          </Field>
        )}
      </div>
      <datalist id="rule-group-names">
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <p className="field-hint">
        {lacking ? `This ${book.kind} comes on once it has ${lacking}.` : describeUse(rule, stats)}
      </p>
    </section>
  );
}

function describeUse({ enabled }: Rule, { hits, costMs }: RuleStats): string {
  const use =
    hits > 0
      ? `${formatHits(hits)} since the world opened, costing ${formatCost(costMs)} in all.`
      : 'No hits since the world opened.';
  return enabled ? use : `Switched off. ${use}`;
}

function Origin({ owner }: { owner: RuleOwner }) {
  if (owner.type === 'world') return null;
  if (owner.type === 'plugin')
    return <Callout>The plugin {owner.name} made this rule. Changes last until it is loaded again.</Callout>;
  return (
    <Callout>
      <div className="row">
        <span className="grow">
          From <code title={owner.file}>{fileName(owner.file)}</code>
          {owner.line ? `, line ${owner.line}` : ''}. Changes here last until the script is read again; to keep them,
          edit that file.
        </span>
        <Button small onClick={() => desktop.showInFolder(owner.file).catch(toastError)}>
          Show File
        </Button>
      </div>
    </Callout>
  );
}

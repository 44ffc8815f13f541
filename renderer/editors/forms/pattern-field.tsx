import { FlaskConical } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import type { RuleTrial } from '../../../shared/protocol/rules';
import type { Alias, PatternSyntax, Trigger } from '../../../shared/world/rules';
import { openLab } from '../../lab/open';
import { IconButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { Select, Switch, TextInput } from '../../ui/inputs';
import type { FormProps } from './form-props';

type Wording = Record<PatternSyntax, [choice: string, example: string, hint: string]>;

const WORDING: Record<'trigger' | 'alias', Wording> = {
  trigger: {
    contains: ['contains', 'You are hungry', 'Plain text, anywhere in the line.'],
    begins: ['begins with', 'You are hungry', 'Plain text, at the start of the line.'],
    exact: ['is exactly', 'You are hungry.', 'The whole line, with its punctuation.'],
    wildcard: ['fits wildcards', '* tells you *', 'The whole line. Each * stands for any text, and captures it.'],
    pcre: ['matches a regex', '^(\\w+) tells you', 'A PCRE pattern, as in Perl. Each pair of brackets captures.'],
    tintin: ['fits TinTin++', '%1 tells you %2', 'A TinTin++ pattern: %1 to %99 capture, and ^ and $ anchor.'],
  },
  alias: {
    begins: ['starts with the word', 'k', 'That word is replaced, and the rest of what you type stays.'],
    exact: ['is exactly', 'gh', 'The whole command is replaced.'],
    contains: ['contains', 'lol', 'The text is replaced wherever it stands, even inside a word.'],
    wildcard: ['fits wildcards', 'gv * *', 'The whole command. Each * stands for any text, and captures it.'],
    pcre: ['matches a regex', '^gv (\\w+) (\\w+)$', 'A PCRE pattern, as in Perl. Each match is replaced.'],
    tintin: ['fits TinTin++', 'k', 'A TinTin++ alias: %0 is the rest of the command, and %1 its first word.'],
  },
};

interface PatternFieldProps extends FormProps<Trigger | Alias> {
  kind: 'trigger' | 'alias';
  error: RuleTrial['error'];
  /** The line in the test box. */
  sample: string;
}

export function PatternField({ sessionId, kind, rule, set, type, fresh, error, sample }: PatternFieldProps) {
  const { pattern, syntax, ignoreCase } = rule;
  const [, example, hint] = WORDING[kind][syntax];
  const options = Object.entries(WORDING[kind]).map(([value, [label]]) => ({ value: value as PatternSyntax, label }));

  /** TinTin++ runs the rules that have its patterns, so their actions are in its language too. */
  function changeSyntax(next: PatternSyntax) {
    const tintin = { command: kind === 'trigger' ? 'action' : 'alias', priority: 5, label: '', shots: 0, extra: [] };
    set(next === 'tintin' ? { syntax: next, language: 'tintin', tintin } : { syntax: next, tintin: undefined });
  }

  function study() {
    const onUse = (used: string, caseless: boolean) => set({ pattern: used, syntax: 'pcre', ignoreCase: caseless });
    void openLab({
      sessionId,
      pattern,
      syntax,
      kind,
      ignoreCase,
      subject: sample,
      onUse: syntax === 'tintin' ? undefined : onUse,
    });
  }

  // A #gag or a #highlight means nothing in another syntax.
  const fixed = rule.tintin !== undefined && !['action', 'alias'].includes(rule.tintin.command);
  return (
    <div className="form-part">
      <div className="pattern-fields">
        <Field label={kind === 'trigger' ? 'When a line' : 'When my command'}>
          <Select options={options} disabled={fixed} value={syntax} onChange={changeSyntax} />
        </Field>
        <Field label="Pattern" hint={hint} error={error && <PatternFault pattern={pattern} {...error} />}>
          <div className="row">
            <TextInput
              mono
              autoFocus={Boolean(fresh)}
              placeholder={`For example: ${example}`}
              value={pattern}
              onChange={(text) => type({ pattern: text })}
              onKeyDown={goOnToAction}
            />
            <IconButton icon={FlaskConical} label="Open in the pattern lab" onClick={study} />
          </div>
        </Field>
      </div>
      {syntax !== 'tintin' && (
        <Switch label="Ignore upper and lower case" checked={ignoreCase} onChange={(on) => set({ ignoreCase: on })} />
      )}
    </div>
  );
}

/** Enter passes over the options that stand between the pattern and the action. */
function goOnToAction(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.closest('.rule-form')?.querySelector<HTMLElement>('.action-field [role="textbox"]')?.focus();
}

const CONTEXT_CHARACTERS = 20;

function PatternFault({ pattern, message, offset }: { pattern: string; message: string; offset: number }) {
  const before = pattern.slice(Math.max(0, offset - CONTEXT_CHARACTERS), offset);
  return (
    <>
      {message.charAt(0).toUpperCase() + message.slice(1)}
      {before && (
        <>
          , after <code>{before}</code>
        </>
      )}
    </>
  );
}

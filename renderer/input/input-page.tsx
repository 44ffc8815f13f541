import type { SessionProps } from '../app/feature';
import { useSection } from '../app/use-section';
import { call } from '../bridge/engine';
import { Button } from '../ui/button';
import { confirm } from '../ui/confirm';
import { Field } from '../ui/field';
import { NumberInput, Switch } from '../ui/inputs';
import { toastError } from '../ui/toast';

async function clearHistory(sessionId: string): Promise<void> {
  const message = 'The commands that you sent to this world will be forgotten.';
  if (await confirm({ title: 'Clear the history?', message, action: 'Clear', danger: true }))
    await call('history.clear', { sessionId });
}

export default function InputPage({ sessionId }: SessionProps) {
  const { values, bind, toggle } = useSection(sessionId, 'input');
  return (
    <div className="stack">
      <Switch
        {...toggle('keepLastCommand')}
        label="Keep the last command"
        hint="It stays selected: Enter repeats it, and typing replaces it."
      />
      <Switch
        {...toggle('keypadWalking')}
        label="Walk with the keypad"
        hint="8 is north, 9 north-east and so on. 5 looks, minus goes up and plus down. A macro on a key wins."
      />
      <Switch
        {...toggle('completion')}
        label="Suggest earlier commands"
        hint="Right arrow takes the suggestion. Tab also completes words from the game's text."
      />
      <Switch {...toggle('arrowsRecall')} label="Up and Down recall commands" hint="With Ctrl they always do." />
      <Switch {...toggle('saveHistory')} label="Keep the history between sessions" />
      <Switch
        {...toggle('multiLine')}
        label="Write several lines at once"
        hint="Enter starts a new line, and Ctrl+Enter sends."
      />
      <Switch {...toggle('spellCheck')} label="Check spelling in several lines" />
      <Switch
        {...toggle('neverMask')}
        label="Never hide what I type"
        hint="For a game that turns echo off and leaves it off. Passwords will show, and stay in the history."
      />
      <div className="columns">
        <Field label="Commands to remember">
          <NumberInput {...bind('historySize')} min={0} max={100_000} />
        </Field>
        <Field label="Characters before a suggestion">
          <NumberInput {...bind('completionMinimum')} min={1} max={100} disabled={!values.completion} />
        </Field>
        <Field label="Rows for several lines">
          <NumberInput {...bind('multiLineRows')} min={2} max={30} />
        </Field>
      </div>
      <div>
        <Button onClick={() => clearHistory(sessionId).catch(toastError)}>Clear the History…</Button>
      </div>
    </div>
  );
}

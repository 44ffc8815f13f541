import { useEffect, useState } from 'react';
import { changePreferences, usePreferences } from '../app/preferences';
import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { NumberInput, Select, Switch } from '../ui/inputs';
import { chooseScreenReader } from './mode';
import { NO_VOICE, speak, stopSpeaking } from './speech';

function useVoiceNames(): string[] {
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    const read = () => setNames([...new Set(speechSynthesis.getVoices().map(({ name }) => name))]);
    read();
    speechSynthesis.addEventListener('voiceschanged', read);
    return () => speechSynthesis.removeEventListener('voiceschanged', read);
  }, []);
  return names;
}

function tryVoice(): void {
  stopSpeaking();
  void speak('A lantern sways above the door of the inn.');
}

export default function AccessibilityPage() {
  const preferences = usePreferences();
  const names = useVoiceNames();
  const voices = [{ value: '', label: "The system's voice" }, ...names.map((name) => ({ value: name, label: name }))];
  return (
    <div className="stack">
      <Switch
        label="Screen reader mode"
        hint="Hands each new line to your screen reader, in order. Alt+Up and Alt+Down review lines, and Alt+End skips to the latest."
        checked={preferences.screenReader}
        onChange={chooseScreenReader}
      />
      <Switch
        label="Read the game aloud"
        hint="Speaks with a voice of this computer. It needs no screen reader, and has the same keys."
        checked={preferences.speech}
        onChange={(speech) => changePreferences({ speech })}
      />
      <Switch
        label="Skip ahead when I send a command"
        hint="Kiln says how many lines it passed over."
        checked={preferences.skipOnSend}
        onChange={(skipOnSend) => changePreferences({ skipOnSend })}
      />
      <div className="columns">
        <Field label="Voice" hint={names.length === 0 && NO_VOICE}>
          <Select
            options={voices}
            value={preferences.speechVoice}
            onChange={(speechVoice) => changePreferences({ speechVoice })}
          />
        </Field>
        <Field label="Speed" hint="1 is the voice's own pace, and 2 is twice that.">
          <NumberInput
            min={0.1}
            max={10}
            step="any"
            value={preferences.speechRate}
            onChange={(speechRate) => changePreferences({ speechRate })}
          />
        </Field>
      </div>
      <div>
        <Button onClick={tryVoice}>Try the Voice</Button>
      </div>
    </div>
  );
}

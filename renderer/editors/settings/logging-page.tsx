import type { SessionProps } from '../../app/feature';
import { useSession } from '../../app/sessions';
import { useSection } from '../../app/use-section';
import { tell } from '../../bridge/engine';
import { Field } from '../../ui/field';
import { Select, Switch } from '../../ui/inputs';
import { Group, TextSetting } from './controls';

const FORMATS = [
  { value: 'plain', label: 'Plain text' },
  { value: 'ansi', label: 'Text with ANSI colour codes' },
  { value: 'html', label: 'A web page, in colour' },
] as const;

export function LoggingPage({ sessionId }: SessionProps) {
  const session = useSession(sessionId);
  const { values: logging, change } = useSection(sessionId, 'logging');
  return (
    <>
      <Group title="Logging" hint="A log keeps what the game sends in a file. Passwords are never written to it.">
        {!session?.dormant && (
          <Switch
            label="Log now"
            hint={session?.logFile && `Writing to ${session.logFile}`}
            checked={Boolean(session?.logFile)}
            onChange={(on) => tell('session.log', { sessionId, on })}
          />
        )}
        <Switch
          label="Start logging whenever I connect"
          checked={logging.autoStart}
          onChange={(autoStart) => change({ autoStart })}
        />
      </Group>
      <Group title="The file" hint="Changes here apply to the next log that starts.">
        <TextSetting
          mono
          label="File name"
          placeholder="One file a day, in Kiln's logs folder"
          hint="%Kw is the world, %Kc the character, and %Y-%m-%d the date."
          value={logging.file}
          onChange={(file) => change({ file: file.trim() })}
        />
        <Field label="Format">
          <Select options={FORMATS} value={logging.format} onChange={(format) => change({ format })} />
        </Field>
        <Switch label="Include my commands" checked={logging.commands} onChange={(commands) => change({ commands })} />
        <Switch
          label="Put the time before each line"
          checked={logging.timestamps}
          onChange={(timestamps) => change({ timestamps })}
        />
        {logging.timestamps && (
          <TextSetting
            mono
            label="Time format"
            hint="%H:%M:%S is the time of day, and %c the whole date and time."
            value={logging.timestampFormat}
            onChange={(timestampFormat) => change({ timestampFormat })}
          />
        )}
      </Group>
    </>
  );
}

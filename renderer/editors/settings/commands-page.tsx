import type { SessionProps } from '../../app/feature';
import { useSection } from '../../app/use-section';
import { Field } from '../../ui/field';
import { NumberInput, Select, Switch } from '../../ui/inputs';
import { Group, TextSetting } from './controls';

const DIALECTS = [
  { value: 'kiln', label: 'Kiln: / runs Perl, and # runs TinTin++' },
  { value: 'kildclient', label: 'KildClient: / runs Perl, and # is sent as text' },
  { value: 'tintin', label: 'TinTin++: # runs TinTin++, and / is sent as text' },
] as const;

export function CommandsPage({ sessionId }: SessionProps) {
  const { values: commands, change } = useSection(sessionId, 'commands');
  return (
    <>
      <Group title="What you type">
        <div className="columns">
          <TextSetting
            mono
            label="Command separator"
            hint={`get all${commands.separator}north sends two commands.`}
            value={commands.separator}
            check={(value) => (value.trim() ? undefined : 'Enter one or more signs, such as %; or ;')}
            onChange={(separator) => change({ separator })}
          />
          <TextSetting
            mono
            label="Perl character"
            hint="Plugins expect a slash."
            value={commands.perlCharacter}
            check={(value) => (/^[^\w\s]$/.test(value) ? undefined : 'Enter one sign, such as /')}
            onChange={(perlCharacter) => change({ perlCharacter })}
          />
        </div>
        <Field label="Read typed lines as">
          <Select options={DIALECTS} value={commands.dialect} onChange={(dialect) => change({ dialect })} />
        </Field>
        <Switch label="Show my commands in the output" checked={commands.echo} onChange={(echo) => change({ echo })} />
        <Switch
          label="Speedwalk"
          hint="3s2e{nw} walks south three times, east twice, then north-west."
          checked={commands.speedwalk}
          onChange={(speedwalk) => change({ speedwalk })}
        />
      </Group>
      <Group title="Pace" hint="For paths, pasted text and files. Some games drop a player who sends too fast.">
        <div className="columns">
          <Field label="Lines at a time">
            <NumberInput
              min={1}
              max={10_000}
              value={commands.linesAtATime}
              onChange={(linesAtATime) => change({ linesAtATime })}
            />
          </Field>
          <Field label="Seconds between them">
            <NumberInput
              min={0}
              max={3600}
              step="any"
              value={commands.sendDelaySeconds}
              onChange={(sendDelaySeconds) => change({ sendDelaySeconds })}
            />
          </Field>
        </div>
      </Group>
      <Group title="Flood prevention">
        <Switch
          label="Break up long runs of one command"
          hint="For games that drop a player who repeats a command too often."
          checked={commands.floodPrevention}
          onChange={(floodPrevention) => change({ floodPrevention })}
        />
        {commands.floodPrevention && (
          <div className="columns">
            <Field label="Repeats that the game forbids">
              <NumberInput
                min={2}
                max={10_000}
                value={commands.floodLimit}
                onChange={(floodLimit) => change({ floodLimit })}
              />
            </Field>
            <TextSetting
              mono
              label="Harmless command to slip in"
              value={commands.floodCommand}
              onChange={(floodCommand) => change({ floodCommand })}
            />
          </div>
        )}
      </Group>
    </>
  );
}

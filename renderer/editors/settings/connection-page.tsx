import type { SessionProps } from '../../app/feature';
import { changeSettings, useSettings } from '../../app/settings';
import { useSection } from '../../app/use-section';
import { Callout } from '../../ui/callout';
import { Field } from '../../ui/field';
import { NumberInput, Select, Switch } from '../../ui/inputs';
import { toastError } from '../../ui/toast';
import { charsetOptions } from '../charsets';
import { hostProblem, splitAddress } from './address';
import { Group, TextSetting } from './controls';

export function ConnectionPage({ sessionId }: SessionProps) {
  const { name, practice } = useSettings(sessionId)!;
  const { values: connection, change } = useSection(sessionId, 'connection');

  function changeHost(pasted: string) {
    const { port, ...address } = splitAddress(pasted);
    return change({ ...address, ...(port && { port: Number(port) }) });
  }

  return (
    <>
      <Group title="The game" hint="A new address takes effect the next time you connect.">
        <TextSetting
          label="Name"
          value={name}
          check={(value) => (value.trim() ? undefined : 'Give the world a name.')}
          onChange={(value) => changeSettings(sessionId, { name: value.trim() }).catch(toastError)}
        />
        {practice ? (
          <Callout>The practice world runs inside Kiln, so it needs no address.</Callout>
        ) : (
          <>
            <div className="address-fields">
              <TextSetting
                label="Host"
                value={connection.host}
                check={(value) => hostProblem(splitAddress(value).host)}
                onChange={changeHost}
              />
              <Field label="Port">
                <NumberInput min={1} max={65535} value={connection.port} onChange={(port) => change({ port })} />
              </Field>
            </div>
            <Switch
              label="Encrypt with TLS"
              hint="Only if the game offers it. It usually has a port of its own."
              checked={connection.tls}
              onChange={(tls) => change({ tls })}
            />
          </>
        )}
        <Field label="Charset" hint="Change it if accents or other alphabets come out wrong.">
          <Select
            options={charsetOptions(connection.charset)}
            value={connection.charset}
            onChange={(charset) => change({ charset })}
          />
        </Field>
      </Group>
      <Group title="Staying connected">
        <Switch
          label="Reconnect when the link drops"
          checked={connection.reconnect}
          onChange={(reconnect) => change({ reconnect })}
        />
        <Switch
          label="Keep an idle link alive"
          hint="Stops routers from closing it. The game sees nothing."
          checked={connection.keepAlive}
          onChange={(keepAlive) => change({ keepAlive })}
        />
        <Switch
          label="Accept compression (MCCP)"
          checked={connection.compression}
          onChange={(compression) => change({ compression })}
        />
      </Group>
      <Group title="Prompts">
        <Field
          label="Wait for the rest of a line, in milliseconds"
          hint="Text with no line end is shown at once. Triggers see it after this wait."
        >
          <NumberInput
            min={0}
            max={10_000}
            value={connection.promptWaitMs}
            onChange={(promptWaitMs) => change({ promptWaitMs })}
          />
        </Field>
      </Group>
    </>
  );
}

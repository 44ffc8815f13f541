import { Plus, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { GaugeReading, Json } from '../../shared/protocol/network';
import type { Gauge } from '../../shared/world/gauges';
import type { SessionProps } from '../app/feature';
import { changeSettings, getSettings, useSettings } from '../app/settings';
import { call } from '../bridge/engine';
import { listRules } from '../editors/rules/list-rules';
import { isNumeric, leavesOf } from '../inspector/leaves';
import { DraftInput } from '../network/draft-input';
import { Button, IconButton } from '../ui/button';
import { Field } from '../ui/field';
import { Select, Switch } from '../ui/inputs';
import { toast, toastError } from '../ui/toast';
import { addGauge } from './add-gauge';
import { Meter } from './meter';
import { useReadings } from './readings';
import { type Choices, SourceField } from './source-field';

const COLOURS = (['red', 'orange', 'yellow', 'green', 'blue', 'purple'] as const).map((value) => ({
  value,
  label: value.charAt(0).toUpperCase() + value.slice(1),
}));
const SUGGESTED_VALUES = 300;

function useChoices(sessionId: string): Choices {
  const [choices, setChoices] = useState<Choices>({ values: [], triggers: [] });
  useEffect(() => {
    const numbers = (data: Json) =>
      leavesOf(data)
        .filter(({ value }) => isNumeric(value))
        .slice(0, SUGGESTED_VALUES);
    Promise.all([call('network.data', { sessionId }), listRules(sessionId, 'trigger')]).then(
      ([data, triggers]) =>
        setChoices({
          values: numbers(data).map(({ path, value }) => ({ path, value: String(value) })),
          // A script's triggers get new ids each time that it runs, so a gauge could not find them again.
          triggers: (triggers as Choices['triggers']).filter(({ owner }) => owner.type === 'world'),
        }),
      toastError,
    );
  }, [sessionId]);
  return choices;
}

export default function GaugesPage({ sessionId }: SessionProps) {
  const gauges = useSettings(sessionId)?.gauges;
  const readings = useReadings(sessionId);
  const choices = useChoices(sessionId);
  if (!gauges) return null;

  const edit = (change: (custom: Gauge[]) => Gauge[]) =>
    changeSettings(sessionId, { gauges: { custom: change(getSettings(sessionId)?.gauges.custom ?? []) } }).catch(
      toastError,
    );
  const remove = (gauge: Gauge, index: number) => {
    void edit((custom) => custom.filter(({ id }) => id !== gauge.id));
    const run = () => edit((custom) => [...custom.slice(0, index), gauge, ...custom.slice(index)]);
    toast(`Removed the gauge ${gauge.label}.`, { action: { label: 'Undo', run } });
  };

  return (
    <div className="stack">
      <Switch
        label="Show health, mana and moves by themselves"
        hint="For games that send them by GMCP, MSDP or MXP. A gauge of yours with the same label takes the place of one."
        checked={gauges.automatic}
        onChange={(automatic) => changeSettings(sessionId, { gauges: { automatic } }).catch(toastError)}
      />
      {gauges.custom.map((gauge, index) => (
        <GaugeForm
          key={gauge.id}
          gauge={gauge}
          reading={readings.find(({ id }) => id === gauge.id)}
          choices={choices}
          onChange={(fields) =>
            edit((custom) => custom.map((each) => (each.id === gauge.id ? { ...each, ...fields } : each)))
          }
          onRemove={() => remove(gauge, index)}
        />
      ))}
      <div className="row">
        <Button icon={Plus} onClick={() => addGauge(sessionId).catch(toastError)}>
          Add a Gauge
        </Button>
        {gauges.custom.length === 0 && (
          <span className="muted">It can show a server value, a variable, or a number that a trigger captures.</span>
        )}
      </div>
    </div>
  );
}

interface GaugeFormProps {
  gauge: Gauge;
  reading: GaugeReading | undefined;
  choices: Choices;
  onChange(fields: Partial<Gauge>): void;
  onRemove(): void;
}

function GaugeForm({ gauge, reading, choices, onChange, onRemove }: GaugeFormProps) {
  const { id, label, colour } = gauge;
  return (
    <fieldset className="gauge-form" aria-label={`Gauge ${label}`}>
      <div className="row">
        <Meter reading={{ ...reading, id, label, colour }} />
        <IconButton icon={Trash2} label={`Remove ${label}`} onClick={onRemove} />
      </div>
      <div className="gauge-source">
        <Field label="Colour">
          <Select options={COLOURS} value={colour} onChange={(chosen) => onChange({ colour: chosen })} />
        </Field>
        <Field label="Label">
          <DraftInput value={label} onChange={(typed) => onChange({ label: typed })} />
        </Field>
      </div>
      <SourceField label="Value" source={gauge.value} choices={choices} onChange={(value) => onChange({ value })} />
      <SourceField label="Maximum" source={gauge.max} choices={choices} onChange={(max) => onChange({ max })} />
    </fieldset>
  );
}

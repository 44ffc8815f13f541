import * as z from 'zod';
import { flag, newId, section, text, whole } from './section';

const GAUGE_COLOURS = ['red', 'orange', 'yellow', 'green', 'blue', 'purple'] as const;

const sourceSchema = section({
  type: z.enum(['data', 'variable', 'capture', 'number']).default('data'),
  /** A path in the server's data, a variable's name, a trigger's id, or a number. */
  name: text(),
  /** Which of the trigger's groups. */
  group: whole(0, 99, 1),
});

export const gaugeSchema = section({
  id: z.string().default(newId),
  label: text(),
  colour: z.enum(GAUGE_COLOURS).default('green'),
  value: sourceSchema.prefault({}),
  max: sourceSchema.prefault({ type: 'number', name: '100' }),
});

export const gaugesSchema = section({
  /** Health, mana and moves appear when the server sends them under their usual names. */
  automatic: flag(true),
  custom: z.array(gaugeSchema).default([]),
});

export type Gauge = z.infer<typeof gaugeSchema>;
export type GaugeSource = Gauge['value'];

import { useId } from 'react';
import { type DisplaySettings, PALETTE_NAMES } from '../../shared/world/display';
import { FONT_SIZES } from '../../shared/world/font-sizes';
import type { SessionProps } from '../app/feature';
import { useSection } from '../app/use-section';
import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { NumberInput, Select, Switch, TextInput } from '../ui/inputs';
import type { Look } from './look';
import { PALETTE_LABELS } from './palettes';
import { useTextLook } from './use-text-look';
import './display-page.css';

const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const BOLD_OPTIONS = [
  { value: 'both', label: 'Bright and bold' },
  { value: 'bright', label: 'Bright' },
  { value: 'bold', label: 'Bold' },
] as const;
const COMMON_FONTS = ['Cascadia Mono', 'Consolas', 'Courier New', 'DejaVu Sans Mono', 'Fira Code', 'Menlo'];
// JSON drops undefined, so null is what takes a field back to its default.
const NO_OWN_COLOURS = {
  foreground: null,
  background: null,
  boldForeground: null,
  colours: null,
} as unknown as Partial<DisplaySettings>;

export default function DisplayPage({ sessionId }: SessionProps) {
  const look = useTextLook(sessionId);
  const { values, change, bind, toggle } = useSection(sessionId, 'display');
  const fontList = useId();
  if (!look) return null;
  const palettes = PALETTE_NAMES.map((value) => ({ value, label: PALETTE_LABELS[value] }));
  return (
    <div className="stack">
      <Sample look={look} />
      <div className="columns">
        <Field label="Font" hint="A fixed-width font on this computer.">
          <TextInput {...bind('fontFamily')} list={fontList} placeholder="JetBrains Mono" />
        </Field>
        <Field label="Font size">
          <NumberInput {...bind('fontSize')} min={FONT_SIZES.least} max={FONT_SIZES.most} step="any" />
        </Field>
        <Field label="Bold text is">
          <Select {...bind('bold')} options={BOLD_OPTIONS} />
        </Field>
      </div>
      <datalist id={fontList}>
        {COMMON_FONTS.map((font) => (
          <option key={font} value={font} />
        ))}
      </datalist>
      <div className="columns">
        <Field label="Palette">
          <Select
            value={values.palette}
            options={palettes}
            onChange={(palette) => change({ ...NO_OWN_COLOURS, palette })}
          />
        </Field>
        <Field label="Minimum contrast" hint="1 keeps the game's colours. 4.5 is easy to read, 7 is strong.">
          <NumberInput {...bind('minimumContrast')} min={1} max={21} step="any" />
        </Field>
      </div>
      <Colours look={look} change={change} />
      <Switch {...toggle('wrap')} label="Wrap between words" />
      <div className="columns">
        <Field label="Indent wrapped rows by">
          <NumberInput {...bind('wrapIndent')} min={0} max={40} disabled={!values.wrap} />
        </Field>
        <Field label="Wrap at column" hint="0 is the window's edge.">
          <NumberInput {...bind('wrapColumn')} min={0} max={1000} disabled={!values.wrap} />
        </Field>
        <Field label="Lines of scrollback" hint="Up to 1,000,000.">
          <NumberInput {...bind('scrollback')} min={100} max={1_000_000} />
        </Field>
      </div>
      <Switch {...toggle('restoreScreens')} label="Bring back the last screens when the world opens" />
      <Switch {...toggle('showTimes')} label="Show each line's time beside it" />
      <Switch {...toggle('timeTooltips')} label="Show a line's time when the pointer rests on it" />
    </div>
  );
}

function Sample({ look: { palette, fontFamily, display } }: { look: Look }) {
  const style = { background: palette.background, color: palette.foreground, fontFamily, fontSize: display.fontSize };
  return (
    <div className="display-sample" style={style}>
      A lantern sways above the door of the inn.
    </div>
  );
}

function Colours({
  look: { palette, display },
  change,
}: {
  look: Look;
  change(patch: Partial<DisplaySettings>): void;
}) {
  const swatch = (label: string, value: string, patch: (colour: string) => Partial<DisplaySettings>) => (
    <input
      key={label}
      type="color"
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => change(patch(target.value))}
    />
  );
  const isOwn = display.foreground || display.background || display.boldForeground || display.colours;
  return (
    <fieldset className="display-colours">
      <legend className="field-label">Colours</legend>
      <div>
        {swatch('Text', palette.foreground, (foreground) => ({ foreground }))}
        {swatch('Background', palette.background, (background) => ({ background }))}
      </div>
      <div>
        {palette.colours.map((value, index) =>
          swatch(`ANSI ${index > 7 ? 'bright ' : ''}${COLOUR_NAMES[index % 8]}`, value, (colour) => ({
            colours: palette.colours.with(index, colour),
          })),
        )}
      </div>
      <Button small disabled={!isOwn} onClick={() => change(NO_OWN_COLOURS)}>
        Reset Colours
      </Button>
    </fieldset>
  );
}

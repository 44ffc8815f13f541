// What a feature can add to the window. Each `renderer/<name>/feature.ts(x)` exports one Feature as its default.
// Those files are in the first bundle, so they stay small and load their views with `lazy` and `lazyDialog`.
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { MenuName } from '../../shared/desktop';
import type { Side } from '../../shared/world/layout';
import type { MenuEntry } from '../ui/menu';

interface CommandLook {
  /** Such as `output.find`. Scripts and tests run a command by it. */
  id: string;
  title: string;
  /** A menu lists by `order`, and draws a line between hundreds. Left out, the command is only in the palette. */
  menu?: { name: MenuName; order: number };
  /** Such as `Mod+Shift+F` or `Alt+ArrowUp`. Mod is Command on macOS and Ctrl elsewhere. */
  shortcut?: string;
  /** Keeps it out of the palette. */
  hidden?: boolean;
  /** Lets its shortcut and menu item work while a dialog is open. */
  overDialogs?: boolean;
}

export interface AppCommand extends CommandLook {
  needs?: undefined;
  checked?(): boolean;
  run(): unknown;
}

/** Acts on the world in front, and is disabled while there is none. */
export interface SessionCommand extends CommandLook {
  needs: 'session' | 'connected' | 'disconnected';
  checked?(sessionId: string): boolean;
  run(sessionId: string): unknown;
}

export type Command = AppCommand | SessionCommand;

export interface SessionProps {
  sessionId: string;
}

export type SessionView = ComponentType<SessionProps>;

/** A view that docks beside a world's output. It gets a command, `pane.<id>`, that shows and hides it. */
export interface PaneKind {
  id: string;
  title: string;
  icon?: LucideIcon;
  side: Side;
  shortcut?: string;
  component: SessionView;
}

export interface StatusItem {
  id: string;
  side: 'left' | 'right';
  order: number;
  component: SessionView;
}

interface Page<Props> {
  id: string;
  title: string;
  icon?: LucideIcon;
  order: number;
  component: ComponentType<Props>;
}

export type EditorPage = Page<SessionProps>;
export type PreferencePage = Page<Record<never, never>>;

export interface Line {
  /** Its number in the line store. */
  number: number;
  text: string;
}

/** What was under the pointer when the output's context menu opened. */
export interface OutputTarget extends SessionProps {
  line?: Line;
  selection: string;
}

/** From top to bottom. `overOutput` is laid over the output, and positions itself. */
export type Slot = 'aboveOutput' | 'output' | 'overOutput' | 'belowOutput' | 'input' | 'belowInput';

export interface Feature {
  commands?: Command[];
  panes?: PaneKind[];
  statusItems?: StatusItem[];
  editorPages?: EditorPage[];
  preferencePages?: PreferencePage[];
  outputMenu?(target: OutputTarget): MenuEntry[];
  /** Mounted for each world that is in sight. */
  slots?: Partial<Record<Slot, SessionView>>;
  /** Mounted once, for as long as the window is open. */
  overlay?: ComponentType;
  /** Called once before the engine's state is loaded: the place to listen to events. */
  start?(): void;
}

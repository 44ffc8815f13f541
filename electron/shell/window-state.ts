// The window's place and theme from last time, which have to be known before the page has loaded.
import { type BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { StateFile } from '../store/state-file';

interface WindowState {
  bounds: Partial<Rectangle>;
  maximized: boolean;
  theme: typeof nativeTheme.themeSource;
}

const USUAL_SIZE = { width: 1200, height: 800 };

const fileIn = (dataDir: string) => new StateFile(dataDir, 'window.json', { version: 1, parse });

export function readWindowState(dataDir: string): WindowState {
  try {
    const state = fileIn(dataDir).read();
    if (state) return state;
  } catch {
    // The window opens at the usual size, which is not worth a message.
  }
  return { bounds: within(USUAL_SIZE, screen.getPrimaryDisplay().workArea), maximized: false, theme: 'system' };
}

export function saveWindowState(dataDir: string, window: BrowserWindow): void {
  const state = { bounds: window.getNormalBounds(), maximized: window.isMaximized(), theme: nativeTheme.themeSource };
  try {
    fileIn(dataDir).write(state satisfies WindowState);
  } catch {
    // The window is closing, so there is nowhere to say it.
  }
}

function parse({ bounds, maximized, theme }: Record<string, unknown>): WindowState {
  return {
    bounds: fitted(bounds as Rectangle),
    maximized: maximized === true,
    theme: theme === 'dark' || theme === 'light' ? theme : 'system',
  };
}

/** The screen that it was on may be gone. */
function fitted(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const { width, height } = within(bounds, area);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

function within(size: typeof USUAL_SIZE, area: Rectangle): typeof USUAL_SIZE {
  return { width: Math.min(size.width, area.width), height: Math.min(size.height, area.height) };
}

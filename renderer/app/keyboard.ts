import { formatKey, keyFromEvent, keyOfCharacter, parseKey, typesCharacter } from '../../shared/keys';
import { isMac } from '../bridge/desktop';
import { commandForKey, findCommand, isEnabled, runCommand } from './commands';

/** Listens last, so that a macro or a control that has used a key keeps it. */
export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || typesCharacter(event, isMac)) return;
    const key = pressedKey(event);
    const command = key && commandForKey(key);
    if (!command || !isEnabled(command) || isBlocked(command.id)) return;
    event.preventDefault();
    void runCommand(command.id);
  });
}

/**
 * Electron hears only the keys that the page leaves alone, so it takes a quick Alt+Up or a macro on Alt for Alt by
 * itself, and moves the focus to the menu bar. This has to listen ahead of the macros.
 */
export function keepFocusAfterAltKeys(): void {
  let wasCombined = false;
  const press = ({ key, repeat }: KeyboardEvent) => {
    if (!repeat) wasCombined = key !== 'Alt';
  };
  window.addEventListener('keydown', press, { capture: true });
  window.addEventListener('keyup', (event) => event.key === 'Alt' && wasCombined && event.preventDefault());
}

export function runFromKeyOrMenu(id: string): void {
  if (!isBlocked(id)) void runCommand(id);
}

/** A dialog is modal: a world must not be closed or switched behind it. */
function isBlocked(id: string): boolean {
  return !findCommand(id)?.overDialogs && document.querySelector('[role="dialog"][data-state="open"]') !== null;
}

/** A shortcut follows the letter on the key, wherever the keyboard's layout puts it. */
function pressedKey(event: KeyboardEvent): string | undefined {
  const key = parseKey(keyFromEvent(event) ?? '');
  if (!key) return undefined;
  const typed = /^[a-z,]$/i.test(event.key) ? keyOfCharacter(event.key) : undefined;
  return formatKey({ ...key, code: typed?.code ?? key.code });
}

import { useSessions } from './sessions';

const viewOf = (sessionId = '') => document.querySelector(`[data-session="${CSS.escape(sessionId)}"]`);
const inputOf = (sessionId?: string) => viewOf(sessionId)?.querySelector<HTMLElement>('[data-command-input]');

/** Puts the caret in a world's input line: the element of its view that has `data-command-input`. */
export function focusInput(sessionId = useSessions.getState().activeId): void {
  inputOf(sessionId)?.focus();
}

/** Waits for the input line's code to load, and leaves alone a focus that is in the world already. Gives its cancel. */
export function focusInputOnceThere(sessionId: string): () => void {
  const attempt = () => {
    const view = viewOf(sessionId);
    if (!view) return;
    if (!inputOf(sessionId)) return observer.observe(view, { childList: true, subtree: true });
    observer.disconnect();
    if (!view.contains(document.activeElement)) focusInput(sessionId);
  };
  const observer = new MutationObserver(attempt);
  // A closing dialog or a click moves the focus in this turn, so it is looked at in the next.
  const timer = setTimeout(attempt);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
  };
}

/** Fields save when they lose the focus, which closing alone does not make them do. Settles once they have sent it. */
export function finishTyping(): Promise<void> {
  const field = document.activeElement as HTMLElement | null;
  field?.blur();
  field?.focus();
  return new Promise((resolve) => setTimeout(resolve));
}

const REGIONS = '.tab-bar, .start, .world-input, .pane, .status-bar, .toasts';
const FOCUSABLE = 'input, textarea, button:not(:disabled):not([tabindex="-1"]), [tabindex="0"]';

/** Tab completes words in the input line, so this is the way from there to every other part of the window. */
export function focusNextRegion(): void {
  const regions = [...document.querySelectorAll(REGIONS)].filter((region) => region.querySelector(FOCUSABLE));
  const position = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions[(position + 1) % regions.length];
  (next?.querySelector<HTMLElement>('[data-command-input]') ?? next?.querySelector<HTMLElement>(FOCUSABLE))?.focus();
}

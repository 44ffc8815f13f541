import { X } from 'lucide-react';
import { create } from 'zustand';
import { messageOf } from '../../shared/problem';
import { Button, IconButton } from './button';
import { TONE_ICONS, type Tone } from './callout';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; run(): void };
}

interface Toast extends ToastOptions {
  message: string;
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 4;

const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

/** Shows a passing message. Warnings and errors stay until they are dismissed. */
export function toast(message: string, options: ToastOptions = {}): void {
  const added = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((shown) => shown.message !== message), added].slice(-MOST_SHOWN),
  }));
  if (options.tone !== 'error' && options.tone !== 'warning') setTimeout(() => dismiss(added), SHOWN_MS);
}

export function toastError(error: unknown, lead?: string): void {
  toast(lead ? `${lead}\n${messageOf(error)}` : messageOf(error), { tone: 'error' });
}

function dismiss(gone: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown !== gone) }));
}

export function ToastHost() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className="toasts" aria-label="Notices" aria-live="polite">
      {toasts.map((shown) => {
        const { message, tone = 'info', action } = shown;
        const Icon = TONE_ICONS[tone];
        const act = () => {
          dismiss(shown);
          action?.run();
        };
        return (
          <div key={message} className="toast" data-tone={tone}>
            <Icon aria-hidden />
            <div className="grow">{message}</div>
            {action && (
              <Button small onClick={act}>
                {action.label}
              </Button>
            )}
            <IconButton small icon={X} label="Dismiss" onClick={() => dismiss(shown)} />
          </div>
        );
      })}
    </section>
  );
}

import type { SessionProps } from '../app/feature';
import { focusInput } from '../app/focus';
import { useSession } from '../app/sessions';
import { tell } from '../bridge/engine';
import { Button } from '../ui/button';

export function SendProgress({ sessionId }: SessionProps) {
  const sending = useSession(sessionId)?.sending;
  if (!sending) return null;
  const cancel = () => {
    tell('session.cancelSending', { sessionId });
    focusInput(sessionId);
  };
  return (
    <div className="send-progress row">
      <span>
        Sent {sending.sent.toLocaleString()} of {sending.total.toLocaleString()}
      </span>
      <progress className="grow" aria-label="Lines sent" value={sending.sent} max={sending.total} />
      <Button small onClick={cancel}>
        Stop Sending
      </Button>
    </div>
  );
}

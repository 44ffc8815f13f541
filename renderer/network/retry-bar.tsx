import { RefreshCw } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { SessionProps } from '../app/feature';
import { call, tell, useEngineEvent } from '../bridge/engine';
import { Button } from '../ui/button';
import './network.css';

export function RetryBar({ sessionId }: SessionProps) {
  const [retryAt, setRetryAt] = useState<number>();
  // The call fails only when the world has just been closed, and this view with it.
  useEffect(() => void call('network.retryAt', { sessionId }).then(setRetryAt, () => {}), [sessionId]);
  useEngineEvent('network.retryAt', (event) => event.sessionId === sessionId && setRetryAt(event.retryAt));
  if (!retryAt) return null;
  return (
    <div className="link-bar">
      <RefreshCw aria-hidden />
      <span className="grow">
        Reconnecting in <Countdown until={retryAt} /> s
      </span>
      <Button small onClick={() => tell('session.connect', { sessionId })}>
        Try Now
      </Button>
      <Button small onClick={() => tell('session.disconnect', { sessionId })}>
        Stop Trying
      </Button>
    </div>
  );
}

function Countdown({ until }: { until: number }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return Math.max(1, Math.ceil((until - now) / 1000));
}

import { Circle, History, Pause, Play, Square } from 'lucide-react';
import { useEffect } from 'react';
import type { Tape } from '../../shared/protocol/network';
import type { SessionProps } from '../app/feature';
import { call, tell } from '../bridge/engine';
import { Button } from '../ui/button';
import { Select } from '../ui/inputs';
import { useTapes } from './tapes';
import './network.css';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 10, 30, 100, 0].map((speed) => ({
  value: String(speed),
  label: speed === 0 ? 'Fastest' : `${speed}×`,
}));

const fileName = (path: string) => path.split(/[\\/]/).at(-1);

export function TapeBar({ sessionId }: SessionProps) {
  const tape = useTapes((tapes) => tapes[sessionId]);
  useEffect(() => {
    // A reloaded window has missed the events. The call fails only when the world has just been closed.
    const keep = (present: Tape) => useTapes.setState({ [sessionId]: present });
    call('network.tape', { sessionId }).then(keep, () => {});
  }, [sessionId]);
  if (tape?.replay) return <ReplayBar sessionId={sessionId} {...tape.replay} />;
  if (!tape?.recording) return null;
  return (
    <div className="link-bar">
      <Circle className="tape-light" aria-hidden />
      <span className="grow truncate" title={tape.recording}>
        Recording to {fileName(tape.recording)}
      </span>
      <Button small icon={Square} onClick={() => tell('network.record', { sessionId })}>
        Stop Recording
      </Button>
    </div>
  );
}

function ReplayBar({ sessionId, file, speed, paused }: SessionProps & NonNullable<Tape['replay']>) {
  return (
    <div className="link-bar">
      <History aria-hidden />
      <span className="grow truncate" title={file}>
        Replaying {fileName(file)} <span className="muted">Nothing is sent to the game.</span>
      </span>
      <Select
        aria-label="Replay speed"
        options={SPEEDS}
        value={String(speed)}
        onChange={(chosen) => tell('network.steerReplay', { sessionId, speed: Number(chosen), paused })}
      />
      <Button
        small
        icon={paused ? Play : Pause}
        onClick={() => tell('network.steerReplay', { sessionId, speed, paused: !paused })}
      >
        {paused ? 'Resume' : 'Pause'}
      </Button>
      <Button small icon={Square} onClick={() => tell('session.disconnect', { sessionId })}>
        Stop
      </Button>
    </div>
  );
}

import { CircleHelp } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Firing } from '../../../shared/protocol/rules';
import type { Line } from '../../app/feature';
import { call } from '../../bridge/engine';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { Closable } from '../../ui/dialogs';
import { EmptyState } from '../../ui/empty-state';
import { toastError } from '../../ui/toast';
import { openWorldEditor } from '../open';
import { Firings } from './firings';

interface WhyProps extends Closable {
  sessionId: string;
  line: Line;
}

export default function WhyDialog({ sessionId, line, onClose }: WhyProps) {
  const [firings, setFirings] = useState<Firing[]>();
  useEffect(() => {
    call('rules.why', { sessionId, line: line.number }).then(setFirings, toastError);
  }, [sessionId, line]);

  function makeTrigger() {
    onClose();
    void openWorldEditor({ sessionId, page: 'trigger', newTrigger: { line: line.text } });
  }

  return (
    <Dialog title="Why did this happen?" onClose={onClose}>
      <div className="stack">
        <p className="quoted-line mono">{line.text}</p>
        {firings?.length === 0 && (
          <EmptyState
            icon={CircleHelp}
            title="No rule is on record for this line"
            action={<Button onClick={makeTrigger}>Make a Trigger from It</Button>}
          >
            If you expected one to match, try the line in that rule's test box.
          </EmptyState>
        )}
        {firings && firings.length > 0 && (
          <Firings sessionId={sessionId} firings={firings} sentLabel="Sent" onLeave={onClose} />
        )}
      </div>
    </Dialog>
  );
}

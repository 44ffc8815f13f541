import { useCallback, useEffect, useState } from 'react';
import type { Result } from '../../shared/protocol';
import type { Settings } from '../../shared/world/world';
import type { SessionProps } from '../app/feature';
import { changeSettings, useSettings } from '../app/settings';
import { call } from '../bridge/engine';
import { Button } from '../ui/button';
import { Switch } from '../ui/inputs';
import { toastError } from '../ui/toast';
import { ProxyForm } from './proxy-form';

export default function NetworkPage({ sessionId }: SessionProps) {
  const connection = useSettings(sessionId)?.connection;
  if (!connection) return null;
  const change = (fields: Partial<Settings['connection']>) =>
    changeSettings(sessionId, { connection: fields }).catch(toastError);
  return (
    <div className="stack">
      <ProxyForm sessionId={sessionId} proxy={connection.proxy} onChange={(proxy) => change({ proxy })} />
      <Switch
        label="Links and formatting (MXP)"
        hint="Turn it off if text in angle brackets goes missing. It takes effect the next time you connect."
        checked={connection.mxp}
        onChange={(mxp) => change({ mxp })}
      />
      <Switch
        label="Play the game's sounds"
        hint="Kiln asks before it downloads any."
        checked={connection.sounds}
        onChange={(sounds) => change({ sounds })}
      />
      <Trust sessionId={sessionId} />
    </div>
  );
}

function Trust({ sessionId }: SessionProps) {
  const [trust, setTrust] = useState<Result<'network.trust'>>();
  const load = useCallback(() => call('network.trust', { sessionId }).then(setTrust, toastError), [sessionId]);
  useEffect(() => void load(), [load]);
  const forget = (what: 'pin' | 'soundSites') => call('network.forget', { sessionId, what }).then(load, toastError);
  const sites = Object.entries(trust?.soundSites ?? {});
  return (
    <>
      {trust?.pin && (
        <div className="trust-row">
          <div className="grow">
            <h3>Pinned certificate</h3>
            <code className="muted">{trust.pin}</code>
          </div>
          <Button onClick={() => forget('pin')}>Forget the Certificate</Button>
        </div>
      )}
      {sites.length > 0 && (
        <div className="trust-row">
          <div className="grow">
            <h3>Sound downloads</h3>
            {sites.map(([site, allowed]) => (
              <div key={site} className="muted">
                {allowed ? 'Allowed' : 'Refused'} from {site}
              </div>
            ))}
          </div>
          <Button onClick={() => forget('soundSites')}>Ask Again</Button>
        </div>
      )}
    </>
  );
}

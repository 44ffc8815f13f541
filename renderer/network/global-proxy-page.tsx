import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { ProxySettings } from '../../shared/world/connection';
import { call, tell } from '../bridge/engine';
import { Callout } from '../ui/callout';
import { ProxyForm } from './proxy-form';

export default function GlobalProxyPage() {
  const [proxy, setProxy] = useState<ProxySettings>();
  const [problem, setProblem] = useState('');
  useEffect(() => void call('network.globalProxy', {}).then(setProxy, (error) => setProblem(messageOf(error))), []);
  if (!proxy) return problem && <Callout tone="error">{problem}</Callout>;
  const change = (changed: ProxySettings) => {
    setProxy(changed);
    tell('network.setGlobalProxy', { proxy: changed });
  };
  return (
    <div className="stack">
      <p className="muted">Every world connects this way, unless its own Network page says otherwise.</p>
      <ProxyForm proxy={proxy} onChange={change} />
    </div>
  );
}

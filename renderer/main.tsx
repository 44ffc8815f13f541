import './ui/styles.css';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../shared/problem';
import { App } from './app/app';
import type { Feature } from './app/feature';
import { registerFeatures } from './app/registry';
import { startWindow } from './app/start-window';

const found = import.meta.glob<Feature>(['./*/feature.{ts,tsx}', '!./app/*'], { eager: true, import: 'default' });
registerFeatures(Object.entries(found).map(([path, feature]) => ({ ...feature, folder: path.split('/')[1]! })));

const root = createRoot(document.getElementById('root')!);
startWindow().then(
  () => root.render(<App />),
  (error) => root.render(<main className="empty-state">{messageOf(error)}</main>),
);

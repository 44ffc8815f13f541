import * as z from 'zod';
import { describeFault } from '../store/file-error';

/** The cause and the place, for the player. */
export function describeError(error: unknown): string {
  if (!(error instanceof z.ZodError)) return describeFault(error);
  return error.issues
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
    .join('; ');
}

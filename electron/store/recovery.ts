import type { Question } from '../../shared/protocol/sessions';
import type { World } from '../../shared/world/world';
import { FileError, isDamage } from './file-error';
import type { HeldWorld } from './held-world';

/**
 * Loads a world. If its file is damaged, offers the last good backup: on a yes, that is saved in its place and the
 * damaged file is set aside. On a no, or with no backup, the fault is thrown and nothing on the disk changes.
 */
export async function loadOrRecover(
  held: HeldWorld,
  ask: (question: Omit<Question, 'id'>) => Promise<number>,
): Promise<World> {
  try {
    return held.load();
  } catch (error) {
    if (!isDamage(error)) throw error;
    const backup = held.lastGoodBackup();
    if (!backup) throw error;
    const choice = await ask({
      title: `The file of ${backup.value.name} is damaged`,
      detail:
        `${error.describe()}\n\nKiln has a backup from ${new Date(backup.time).toLocaleString()}. ` +
        'If you restore it, the damaged file is kept beside it, with "damaged" in its name.',
      choices: ['Leave it', 'Restore the backup'],
    });
    if (choice === 0)
      throw new FileError(error.path, error.line, `${error.message} The last good backup is ${backup.path}.`);
    held.save(backup.value);
    return held.load();
  }
}

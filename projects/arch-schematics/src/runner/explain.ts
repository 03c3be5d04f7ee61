import { SchematicsException } from '@angular-devkit/schematics';
import { UpdateStopped } from '../code/update-stopped';
import { formatPath, InvalidInput } from '../options';
import { WriteError } from '../disk/commit';
import { CommandError, type Failed, failed } from './failure';

/** Anything thrown, as the failure that the command and the MCP server report. */
export function explain(error: unknown): Failed {
  if (error instanceof CommandError) return failed(error.code, error.message);
  if (error instanceof WriteError) return failed('write', error.message);
  if (error instanceof InvalidInput) {
    const problems = error.problems.map(({ path, message }) => ({
      path: formatPath(path),
      message,
    }));
    return failed('invalid', error.message, problems);
  }
  if (error instanceof UpdateStopped) return failed(error.code, error.message, error.problems);
  if (error instanceof SchematicsException) return failed('refused', error.message);
  const { stack, syscall, message } = Object(error) as NodeJS.ErrnoException;
  if (syscall) return failed('refused', `The workspace cannot be read. ${message}`);
  return failed('internal', `This is a bug in arch-lib. ${stack ?? String(error)}`);
}

/** Reads an input. Whatever the reader refuses is then the input's fault, not the workspace's. */
export function asInput<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isPlain = error instanceof SchematicsException && !(error instanceof InvalidInput);
    throw isPlain ? new CommandError('invalid', error.message) : error;
  }
}

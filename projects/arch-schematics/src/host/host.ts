import { basename } from 'node:path';

/** The program that this process is, if it is one that runs schematics for a user. */
export function hostProgram(): 'ng' | 'nx' | undefined {
  return (['ng', 'nx'] as const).find((name) => basename(process.argv[1] ?? '', '.js') === name);
}

/** Whether `ng` or `nx` would prompt. Neither tells a schematic. */
export function hostMayAsk(): boolean {
  const isOn = (name: string): boolean => /^(1|true)$/i.test(process.env[name] ?? '');
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && !isOn('CI');
  const declined = /(^| )--(no-interactive|interactive[= ]false|defaults(?![= ]false))\b/;
  return (
    hostProgram() !== undefined &&
    (process.env['NG_FORCE_TTY'] ? isOn('NG_FORCE_TTY') : isTerminal) &&
    !declined.test(process.argv.slice(2).join(' '))
  );
}

/** Whether a schematic is to update what exists, which a dry run shows as a diff. */
export function isUpdate(options: object): boolean {
  return ['update', 'upgrade'].some((key) => Reflect.get(options, key) === true);
}

export function isCheck(options: object): boolean {
  return Reflect.get(options, 'check') === true;
}

/** Whether `ng` or `nx` will write nothing. Neither tells a schematic. */
export function isDryRun(): boolean {
  return /(^| )(-d|--dry-run|--dryRun)(=true)?( (?!false)|$)/.test(process.argv.slice(2).join(' '));
}

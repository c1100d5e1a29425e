import { existsSync } from 'node:fs';
import { RieszError } from '@riesz/core';
import type { Command, Option } from 'commander';
import { RuleOption } from './flags';

/** A word of the command line that is no flag, with the flag that came last before it. */
interface Word {
  at: number;
  after?: Option;
  /** Whether commander gives it to that flag. */
  isValue: boolean;
}

const isFlag = (arg: string): boolean => /^-(?![\d.]|$)/.test(arg);

function findWords(command: Command, args: readonly string[]): Word[] | undefined {
  const words: Word[] = [];
  let after: Option | undefined;
  let isOpen = false;
  for (const [at, arg] of args.entries()) {
    if (!isFlag(arg) || (isOpen && after?.required)) {
      words.push({ at, after, isValue: isOpen });
      isOpen = false;
      continue;
    }
    const [name] = arg.split('=');
    after = command.options.find(({ long }) => long === name);
    // Commander has its own words for `--`, `--help` and a flag that does not exist.
    if (!after) return undefined;
    const takesValue = after.required || after.optional;
    if (!takesValue && name !== arg)
      throw new RieszError('invalid-option', `${name} takes no value. Write ${name} alone.`);
    isOpen = takesValue && name === arg;
  }
  return words;
}

const isLocation = (text: string): boolean =>
  /^(-$|design:|[a-z][a-z\d+]+:\/\/)/i.test(text) ||
  (!/^(true|false)$/.test(text) && existsSync(text));

/** Whether a word could be meant for its flag: a value that it takes, `key=value` or JSON. */
const suits = (text: string, option?: Option): boolean =>
  /^(true$|false$|[\w.]+=|\s*[[{])/.test(text) ||
  (option instanceof RuleOption && option.rule.accepts(text));

function refuseStray(stray: string, option: Option): never {
  const form =
    option instanceof RuleOption
      ? `${option.forms} Put quotes around a value with spaces or a *.`
      : `Write ${option.required ? option.flags : `${option.long} alone`}.`;
  throw new RieszError(
    'invalid-option',
    `"${stray}" after ${option.long} is one word too many. ${form}`,
  );
}

/**
 * The arguments, with a flag whose value is optional kept from taking the command's file: in
 * `--sensitivity data.csv`, the flag stands alone. A word too many is refused with its flag's form.
 */
export function separateArguments(program: Command, args: readonly string[]): string[] {
  const [name, ...rest] = args;
  const command = program.commands.find((own) => [own.name(), ...own.aliases()].includes(name));
  const words = command && findWords(command, rest);
  if (!words) return [...args];
  const operands = words.filter(({ isValue }) => !isValue);
  if (operands.length > command.registeredArguments.length) {
    const stray =
      operands.find(({ at, after }) => after && !isLocation(rest[at])) ?? operands.at(-1);
    if (stray?.after) refuseStray(rest[stray.at], stray.after);
  }
  if (operands.length < command.registeredArguments.length) {
    const taken = words.filter(({ after }) => after?.optional);
    const file =
      taken.findLast(({ at }) => isLocation(rest[at])) ??
      taken.findLast(({ at, after }) => !suits(rest[at], after));
    if (file) rest[file.at - 1] += '=true';
  }
  return [name, ...rest];
}

import { readRules, type ReadSettings } from '@riesz/io';
import { commonRules, type Study } from '@riesz/study';
import type { Command } from 'commander';
import { addFlags, keysFrom } from './flags';

const fileOnly = ['$schema', 'version', 'data'];

/** The keys of every study that a flag can set. */
const settingRules = Object.fromEntries(
  Object.entries(commonRules).filter(([key]) => !fileOnly.includes(key)),
);

export function addSettingFlags(command: Command): void {
  addFlags(command, settingRules, 'Settings:');
  addFlags(command, readRules);
}

/**
 * A study's keys from its flags. `--sheet 2` is `--read sheet=2`. Read options, computed columns and
 * derived estimates join those that the study has: losing one could change the result in silence.
 */
export function settingsFrom(
  flags: object,
  saved: Pick<Study, 'read' | 'columns' | 'derived'> = {},
): Record<string, unknown> & { read?: ReadSettings } {
  const settings = keysFrom(flags, settingRules);
  const read = { ...saved.read, ...(settings.read as object), ...keysFrom(flags, readRules) };
  for (const key of ['columns', 'derived'] as const) {
    if (settings[key]) settings[key] = { ...saved[key], ...settings[key] };
  }
  if (settings.outcomes && 'outcome' in saved) settings.outcome = undefined;
  return Object.keys(read).length > 0 ? { ...settings, read } : settings;
}
